package yal.dialect.common.files;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.toplevel.Loader;

/** Tells compiled files from sources, and chooses between the two for LOAD. */
public final class CompiledFiles {
  /** The first line goes on with the format's version and the checksum of the source. */
  public static final String MARK = "(YAL-COMPILED-FILE ";

  private static final int FORMAT = 1;
  private static final String EXTENSION = ".yfasl";
  private static final int HEAD_LENGTH = 256;

  private CompiledFiles() {}

  @Builtin(names = "%COMPILED-HEADING", takes = "source", help = "")
  static final class Heading extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(
          FileNames.access(call.runtime, call.get(0), "read", CompiledFiles::heading));
    }
  }

  /** Refuses a compiled file that cannot be loaded here. */
  @Builtin(names = "%COMPILED-FILE-P", takes = "path", help = "")
  static final class CompiledFileP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(
          FileNames.access(call.runtime, call.get(0), "load", CompiledFiles::isCompiled));
    }
  }

  @Builtin(names = "%FIND-PROGRAM", takes = "path may-be-compiled", help = "")
  static final class FindProgram extends Routine {
    @Override
    protected long run(Call call) {
      String name = FileNames.fileName(call.runtime, call.get(0));
      String found =
          FileNames.access(call.runtime, call.get(0), "load", name, _ -> find(call, name));
      if (found.isEmpty()) {
        return Word.NIL;
      }
      Pathname path = FileNames.resolved(call.runtime, call.get(0));
      if (!found.equals(name)) {
        boolean isBeside = path.host != null || !found.startsWith(name);
        path = Pathname.parse(isBeside ? found : path + found.substring(name.length()));
      }
      return path.enter(call.heap);
    }
  }

  /**
   * Empty if there is no such file. A compiled file that is not asked for must match its source.
   */
  private static String find(Call call, String name) throws IOException {
    for (String extension : List.of("", ".lisp", ".lsp", ".cl", EXTENSION)) {
      TruffleFile file =
          extension.equals(EXTENSION) && !call.isTrue(1) ? null : locate(call, name + extension);
      if (file == null) {
        continue;
      }
      String path = file.getPath();
      if (call.isTrue(1) && !extension.isEmpty() && !extension.equals(EXTENSION)) {
        TruffleFile compiled =
            call.context.env.getPublicTruffleFile(
                path.substring(0, path.length() - extension.length()) + EXTENSION);
        return isCurrent(compiled, file) ? compiled.getPath() : path;
      }
      return path;
    }
    // A compiled file may name its neighbour after its own pathname, type and all.
    return name.endsWith(EXTENSION)
        ? find(call, name.substring(0, name.length() - EXTENSION.length()))
        : "";
  }

  /** A relative name is also tried beside the file that is being loaded. */
  private static @Nullable TruffleFile locate(Call call, String name) {
    TruffleFile file = call.context.env.getPublicTruffleFile(name);
    Pathname loading = Pathname.of(call.heap, call.runtime.variable("*LOAD-TRUENAME*").get());
    if (!isFile(file)) {
      file = Loader.of(call.context).besideProgram(name);
    }
    if (!isFile(file) && loading != null) {
      file = call.context.env.getPublicTruffleFile(loading.toString()).resolveSibling(name);
    }
    return isFile(file) ? file : null;
  }

  private static boolean isFile(TruffleFile file) {
    return file.exists() && !file.isDirectory();
  }

  private static boolean isCurrent(TruffleFile compiled, TruffleFile source) throws IOException {
    return compiled.isRegularFile()
        && compiled.isReadable()
        && compiled.getLastModifiedTime().compareTo(source.getLastModifiedTime()) >= 0
        && head(compiled).startsWith(heading(source));
  }

  private static String heading(TruffleFile source) throws IOException {
    if (!source.isRegularFile()) {
      throw new IOException("it is not a plain file");
    }
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(source.newInputStream(), checksum)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return MARK + FORMAT + " " + checksum.getValue() + ")";
  }

  private static boolean isCompiled(TruffleFile file) throws IOException {
    String head = head(file);
    if (head.startsWith(MARK + FORMAT + " ")) {
      return true;
    }
    if (head.startsWith(MARK)) {
      String format = head.substring(MARK.length()).split("[ )\n]", -1)[0];
      throw new IOException(
          "it is compiled in format "
              + format
              + ", and this YAL knows only format "
              + FORMAT
              + ". Compile its source again");
    }
    // The first is how CLISP starts its files. SBCL has the second, after a #! line or at the
    // start.
    if (head.startsWith("(|SYSTEM|::|VERSION|")
        || ("\n" + head).contains("\n# FASL")
        || (head.indexOf('\0') >= 0 && file.getName().matches(".*\\.(\\w*fas\\w?|\\w+fsl|abcl)"))) {
      throw new IOException("another Lisp has compiled it. Load or compile its source");
    }
    return false;
  }

  /** What is taken from a pipe would be gone, so only a plain file is looked into. */
  private static String head(TruffleFile file) throws IOException {
    if (!file.isRegularFile()) {
      return "";
    }
    try (InputStream in = file.newInputStream()) {
      return new String(in.readNBytes(HEAD_LENGTH), StandardCharsets.ISO_8859_1);
    }
  }
}
