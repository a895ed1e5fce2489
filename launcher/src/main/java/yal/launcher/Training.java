package yal.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import yal.launcher.language.DialectChoice;

/**
 * For the build: runs a program of each further dialect, so that the class cache has their classes
 * too.
 */
final class Training {
  private Training() {}

  static void runIfAsked() {
    String folder = System.getProperty("yal.training");
    for (String name :
        folder == null ? List.<String>of() : List.of("training.lisp", "training.hl")) {
      Path file = Path.of(folder, name);
      DialectChoice dialect = DialectChoice.of(file).orElseThrow();
      Map<String, String> options =
          dialect == DialectChoice.HYPER ? Map.of() : Map.of("yal.dialect", dialect.optionName());
      try (Context context = Context.newBuilder().options(options).build()) {
        context.eval(
            Source.newBuilder(dialect.language(), file.toFile()).interactive(true).build());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
