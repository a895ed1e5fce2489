package yal.dialect.common.builtins;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.toplevel.FileAccess;
import yal.values.Fault;
import yal.values.LispString;

/** Pathnames, and what is done to a file without opening it. */
public final class FileFunctions {
  private FileFunctions() {}

  @Builtin(
      names = "PATHNAME PARSE-NAMESTRING",
      takes = "path",
      help = "The string or pathname as a pathname.")
  static final class PathnameBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      return pathname(call).enter(call.heap);
    }
  }

  @Builtin(names = "PATHNAMEP", takes = "value", help = "Whether the value is a pathname.")
  static final class Pathnamep extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.isA(0, Pathname.class));
    }
  }

  @Builtin(names = "NAMESTRING", takes = "path", help = "The path as a string.")
  static final class Namestring extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(pathname(call).toString());
    }
  }

  @Builtin(names = "DIRECTORY-NAMESTRING", takes = "path", help = "The path up to its last slash.")
  static final class DirectoryNamestring extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(pathname(call).folder);
    }
  }

  @Builtin(names = "FILE-NAMESTRING", takes = "path", help = "The path after its last slash.")
  static final class FileNamestring extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(pathname(call).file());
    }
  }

  @Builtin(
      names = "PATHNAME-NAME",
      takes = "path",
      help = "The file's name without its type, or NIL.")
  static final class PathnameName extends Routine {
    @Override
    protected long run(Call call) {
      return stringOrNil(call, pathname(call).name);
    }
  }

  @Builtin(
      names = "PATHNAME-TYPE",
      takes = "path",
      help = "What follows the last dot of the file's name, or NIL.")
  static final class PathnameType extends Routine {
    @Override
    protected long run(Call call) {
      return stringOrNil(call, pathname(call).type);
    }
  }

  @Builtin(names = "TRUENAME", takes = "path", help = "The full path of a file that exists.")
  static final class Truename extends Routine {
    @Override
    protected long run(Call call) {
      return access(call, "find", FileFunctions::truename).enter(call.heap);
    }
  }

  @Builtin(
      names = "PROBE-FILE",
      takes = "path",
      help = "TRUENAME, or NIL if there is no such file.")
  static final class ProbeFile extends Routine {
    @Override
    protected long run(Call call) {
      return access(
          call, "find", file -> file.exists() ? truename(file).enter(call.heap) : Word.NIL);
    }
  }

  @Builtin(
      names = "FILE-WRITE-DATE",
      takes = "path",
      help = "When the file was last changed, in seconds since 1900.")
  static final class FileWriteDate extends Routine {
    @Override
    protected long run(Call call) {
      return access(
          call, "find", file -> TimeFunctions.universalTime(file.getLastModifiedTime().toMillis()));
    }
  }

  @Builtin(names = "DELETE-FILE", takes = "path", help = "Deletes the file; T.")
  static final class DeleteFile extends Routine {
    @Override
    protected long run(Call call) {
      return access(
          call,
          "delete",
          file -> {
            file.delete();
            return Word.T;
          });
    }
  }

  @Builtin(names = "%RENAME-FILE", takes = "path new-path", help = "", hasValues = true)
  static final class RenameFile extends Routine {
    @Override
    protected long run(Call call) {
      return access(
          call,
          "rename",
          file -> {
            TruffleFile target = call.runtime.context.env.getPublicTruffleFile(fileName(call, 1));
            if (target.exists()) {
              throw new IOException(fileName(call, 1) + " exists already");
            }
            file.move(target);
            return Word.T;
          });
    }
  }

  @Builtin(names = "%MAKE-FOLDERS", takes = "path", help = "", hasValues = true)
  static final class MakeFolders extends Routine {
    @Override
    protected long run(Call call) {
      return access(
          call,
          "make",
          file -> {
            boolean isNew = !file.isDirectory();
            if (isNew) {
              file.createDirectories();
            }
            return Word.truth(isNew);
          });
    }
  }

  @Builtin(names = "%FILE-NAME", takes = "path", help = "", hasValues = true)
  static final class FileName extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(fileName(call));
    }
  }

  @Builtin(names = "%MAKE-PATHNAME", takes = "folder name type", help = "", hasValues = true)
  static final class MakePathname extends Routine {
    @Override
    protected long run(Call call) {
      return new Pathname(call.text(0), textOrNull(call, 1), textOrNull(call, 2)).enter(call.heap);
    }
  }

  public static Pathname truename(TruffleFile file) throws IOException {
    TruffleFile real = file.getCanonicalFile();
    String path = real.getPath();
    return Pathname.parse(real.isDirectory() && !path.endsWith("/") ? path + "/" : path);
  }

  /** The file that the first argument means, in the folder of *DEFAULT-PATHNAME-DEFAULTS*. */
  static String fileName(Call call) {
    return fileName(call, 0);
  }

  private static String fileName(Call call, int index) {
    String path = pathname(call, call.get(index)).toString();
    long defaults = call.runtime.variable("*DEFAULT-PATHNAME-DEFAULTS*").get();
    return path.startsWith("/") || defaults == Word.UNBOUND
        ? path
        : pathname(call, defaults).folder + path;
  }

  private static <T> T access(Call call, String verb, FileAccess.Access<T> access) {
    return FileAccess.access(call.runtime.context.env, verb, fileName(call), access);
  }

  private static Pathname pathname(Call call) {
    return pathname(call, call.get(0));
  }

  private static Pathname pathname(Call call, long word) {
    String text = LispString.text(call.heap, word);
    Pathname pathname = text == null ? Pathname.of(call.heap, word) : Pathname.parse(text);
    if (pathname == null) {
      throw Fault.of("{} is neither a string nor a pathname", word);
    }
    return pathname;
  }

  private static @Nullable String textOrNull(Call call, int index) {
    return call.isTrue(index) ? call.text(index) : null;
  }

  private static long stringOrNil(Call call, @Nullable String text) {
    return text == null ? Word.NIL : call.string(text);
  }
}
