package yal.toplevel;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import yal.values.Fault;

/**
 * Opens files through Truffle, so that an embedder can forbid it, and explains why an access
 * failed.
 */
public final class FileAccess {
  /** Something that is done to a file. */
  public interface Access<T> {
    T to(TruffleFile file) throws IOException;
  }

  private FileAccess() {}

  /** The {@code verb} is for the message of the fault that is thrown if the access fails. */
  public static <T> T access(Env env, String verb, String path, Access<T> access) {
    String reason;
    try {
      return access.to(env.getPublicTruffleFile(path));
    } catch (NoSuchFileException | InvalidPathException e) {
      reason = "there is no such " + (verb.equals("write") ? "folder" : "file");
    } catch (SecurityException | AccessDeniedException e) {
      reason = "access is not allowed";
    } catch (FileSystemException e) {
      reason = String.valueOf(e.getReason()).toLowerCase(Locale.ROOT);
    } catch (IOException e) {
      reason = String.valueOf(e.getMessage());
    }
    throw Fault.of("cannot " + verb + " " + path + ": " + reason);
  }

  public static void write(Env env, String path, String text) {
    access(
        env,
        "write",
        path,
        file -> {
          try (OutputStream out = file.newOutputStream()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
          }
          return file;
        });
  }
}
