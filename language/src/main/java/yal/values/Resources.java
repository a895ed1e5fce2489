package yal.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files that are packed beside the classes. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> beside, String name) {
    return Objects.requireNonNull(optionalText(beside, name), name);
  }

  public static @Nullable String optionalText(Class<?> beside, String name) {
    try (InputStream in = beside.getResourceAsStream(name)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
