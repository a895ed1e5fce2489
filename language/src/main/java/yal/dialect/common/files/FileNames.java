package yal.dialect.common.files;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.util.function.Supplier;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.Port;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.toplevel.FileAccess;
import yal.values.Fault;
import yal.values.LispString;

/** Finds the pathname, and then the file, that a string, a pathname or a stream stands for. */
public final class FileNames {
  private FileNames() {}

  /** What #P makes of a text. */
  public static Pathname parse(YalContext context, String text) {
    String host = text.indexOf(':') < 0 ? null : LogicalHosts.of(context).hostIn(text);
    return host == null ? Pathname.parse(text) : parseLogical(host, text);
  }

  public static Pathname pathname(CommonRuntime runtime, long word) {
    String text = LispString.text(runtime.heap, word);
    if (text != null) {
      return parse(runtime.context, text);
    }
    Pathname pathname = Pathname.of(runtime.heap, word);
    if (Word.isObject(word) && runtime.heap.object(word) instanceof Port port) {
      pathname = port.pathname();
    }
    if (pathname == null) {
      throw Fault.of("{} is neither a string nor a pathname", word)
          .expecting("(OR STRING PATHNAME FILE-STREAM)");
    }
    return pathname;
  }

  /**
   * The path merged with *DEFAULT-PATHNAME-DEFAULTS*. If their folder is relative, the result is
   * made absolute, so that it names the same file when it is merged again.
   */
  public static Pathname resolved(CommonRuntime runtime, long word) {
    Pathname defaults = defaults(runtime);
    Pathname path = beside(runtime, word, defaults).merged(defaults, Pathname.NEWEST);
    return defaults.steps().isEmpty() ? path : blaming(word, () -> absolute(runtime, path));
  }

  /** A relative path, within the working directory. */
  public static Pathname absolute(CommonRuntime runtime, Pathname path) {
    if (path.host != null || path.isAbsolute()) {
      return path;
    }
    String folder =
        FileAccess.access(
            runtime.context.env,
            "find",
            path.folderText(),
            file -> file.getAbsoluteFile().getPath());
    return path.inFolder(folder.endsWith("/") ? folder : folder + "/");
  }

  /** The operating system's name for the one file that the path means. */
  public static String fileName(CommonRuntime runtime, long word) {
    Pathname path = located(runtime, word);
    String name = path.toString();
    // A file may have a star in its name, and DIRECTORY may have found it.
    if (Pathname.WILD.equals(path.version)
        || (name.indexOf('*') >= 0 && !access(runtime, word, "find", name, TruffleFile::exists))) {
      throw fileError(name + " is wild, and so names no single file", word);
    }
    return name;
  }

  public static <T> T access(
      CommonRuntime runtime, long word, String verb, FileAccess.Access<T> access) {
    return access(runtime, word, verb, fileName(runtime, word), access);
  }

  /** A failure is a FILE-ERROR about {@code word}. The access must not collect. */
  public static <T> T access(
      CommonRuntime runtime, long word, String verb, String name, FileAccess.Access<T> access) {
    return blaming(word, () -> FileAccess.access(runtime.context.env, verb, name, access));
  }

  public static <T> T blaming(long word, Supplier<T> work) {
    try {
      return work.get();
    } catch (Fault fault) {
      throw fileError(String.valueOf(fault.getMessage()), word);
    }
  }

  public static Pathname truename(TruffleFile file) throws IOException {
    TruffleFile real = file.getCanonicalFile();
    String path = real.getPath();
    return Pathname.parse(real.isDirectory() && !path.endsWith("/") ? path + "/" : path);
  }

  static Fault fileError(String problem, long path) {
    return Fault.of(problem, path).signals("FILE-ERROR", ":PATHNAME");
  }

  static Pathname defaults(CommonRuntime runtime) {
    long defaults = runtime.variable("*DEFAULT-PATHNAME-DEFAULTS*").get();
    return defaults == Word.UNBOUND ? Pathname.parse("") : pathname(runtime, defaults);
  }

  /** Beside logical defaults, a string is a logical pathname's too if it can be. */
  static Pathname beside(CommonRuntime runtime, long word, Pathname defaults) {
    Pathname path = pathname(runtime, word);
    Pathname logical =
        defaults.host != null && path.host == null && LispString.is(runtime.heap, word)
            ? LogicalHosts.parse(defaults.host, path.toString())
            : null;
    return logical == null ? path : logical;
  }

  /**
   * The path merged and translated. A translation may be relative, and so need the defaults too.
   */
  static Pathname located(CommonRuntime runtime, long word) {
    Pathname defaults = defaults(runtime);
    Pathname merged = beside(runtime, word, defaults).merged(defaults, null);
    Pathname path = physical(runtime, merged, word);
    return merged.host == null || defaults.host != null
        ? path
        : path.inFolder(path.merged(defaults, null).folder);
  }

  static Pathname physical(CommonRuntime runtime, Pathname path, long word) {
    Pathname physical = path.host == null ? path : LogicalHosts.of(runtime.context).physical(path);
    if (physical == null) {
      throw fileError("no translation leads from " + path + " to a file", word);
    }
    return physical;
  }

  static Pathname parseLogical(String host, String text) {
    Pathname path = LogicalHosts.parse(host, text);
    if (path == null) {
      throw Fault.of(text + " is not written as a logical pathname of " + host)
          .signals("PARSE-ERROR");
    }
    return path;
  }
}
