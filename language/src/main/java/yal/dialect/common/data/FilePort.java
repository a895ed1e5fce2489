package yal.dialect.common.data;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import yal.toplevel.FileAccess;
import yal.values.Fault;

/**
 * A file that is being written. One that replaces another takes its place only when it is closed.
 */
public final class FilePort extends OutputPort {
  private final Env env;
  private final String path;
  private final TruffleFile target;
  private final @Nullable TruffleFile draft;
  private final Writer writer;

  private FilePort(Env env, String path, TruffleFile file, boolean appends, Charset charset)
      throws IOException {
    super(0);
    this.env = env;
    this.path = path;
    boolean replaces = !appends && file.isRegularFile() && file.isWritable();
    target = replaces ? file.getCanonicalFile() : file;
    draft = replaces ? draftBeside(env, target) : null;
    writer =
        (draft == null ? target : draft)
            .newBufferedWriter(
                charset,
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                appends ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
  }

  /** Throws a fault that says why, if it cannot. */
  public static FilePort open(Env env, String path, boolean appends, Charset charset) {
    return FileAccess.access(
        env, "write", path, file -> new FilePort(env, path, file, appends, charset));
  }

  @Override
  void send(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw Fault.of("cannot write " + path + ": " + e.getMessage());
    }
  }

  @Override
  public void flush() {
    FileAccess.access(
        env,
        "write",
        path,
        file -> {
          writer.flush();
          return file;
        });
  }

  @Override
  void finish(boolean abort) {
    FileAccess.access(
        env,
        "write",
        path,
        file -> {
          writer.close();
          if (draft != null && abort) {
            draft.delete();
          } else if (draft != null) {
            draft.move(target, StandardCopyOption.REPLACE_EXISTING);
          }
          return file;
        });
  }

  @Override
  public String type() {
    return "FILE-STREAM";
  }

  @Override
  public long position() {
    flush();
    return FileAccess.access(env, "write", path, _ -> (draft == null ? target : draft).size());
  }

  /** Null in a folder that may not be added to, where the file itself has to be written over. */
  private static @Nullable TruffleFile draftBeside(Env env, TruffleFile target) throws IOException {
    if (!target.getParent().isWritable()) {
      return null;
    }
    TruffleFile draft = env.createTempFile(target.getParent(), target.getName(), ".new");
    try {
      draft.setPosixPermissions(target.getPosixPermissions());
    } catch (UnsupportedOperationException e) {
      // Such a file system has no permissions to keep.
    }
    return draft;
  }
}
