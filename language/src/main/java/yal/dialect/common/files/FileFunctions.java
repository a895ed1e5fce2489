package yal.dialect.common.files;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.UniversalTime;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.toplevel.FileAccess;

/** What is done to a file without opening it. */
public final class FileFunctions {
  private FileFunctions() {}

  @Builtin(names = "TRUENAME", takes = "path", help = "The full path of a file that exists.")
  static final class Truename extends Routine {
    @Override
    protected long run(Call call) {
      return access(call, "find", FileNames::truename).enter(call.heap);
    }
  }

  @Builtin(
      names = "PROBE-FILE",
      takes = "path",
      help = "TRUENAME, or NIL if there is no such file.")
  static final class ProbeFile extends Routine {
    @Override
    protected long run(Call call) {
      return access(call, "find", TruffleFile::exists)
          ? access(call, "find", FileFunctions::nameOf).enter(call.heap)
          : Word.NIL;
    }
  }

  @Builtin(
      names = "DIRECTORY",
      takes = "wildcard keywords...",
      help =
          "The truenames of the files that match, or of the folders if it ends with a slash. ** is"
              + " any number of folders.")
  static final class Directory extends Routine {
    @Override
    protected long run(Call call) {
      call.keywords(1);
      int list = call.context.lists.begin();
      for (String path : Listing.of(call.runtime, call.get(0))) {
        call.context.lists.add(list, Pathname.parse(path).enter(call.heap));
      }
      return call.context.lists.finish(list);
    }
  }

  @Builtin(names = "FILE-AUTHOR", takes = "path", help = "The name of the file's owner, or NIL.")
  static final class FileAuthor extends Routine {
    @Override
    protected long run(Call call) {
      String owner = access(call, "find", FileFunctions::owner);
      return owner.isEmpty() ? Word.NIL : call.string(owner);
    }
  }

  @Builtin(
      names = "FILE-WRITE-DATE",
      takes = "path",
      help = "When the file was last changed, in seconds since 1900.")
  static final class FileWriteDate extends Routine {
    @Override
    protected long run(Call call) {
      return UniversalTime.ofMillis(
          access(call, "find", file -> file.getLastModifiedTime().toMillis()));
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

  @Builtin(names = "%RENAME-FILE", takes = "path new-path", help = "")
  static final class RenameFile extends Routine {
    @Override
    protected long run(Call call) {
      String name = FileNames.fileName(call.runtime, call.get(1));
      return access(
          call,
          "rename",
          file -> {
            TruffleFile target = call.context.env.getPublicTruffleFile(name);
            if (target.exists() && !target.isSameFile(file)) {
              throw new IOException(name + " exists already");
            }
            file.move(target);
            return Word.T;
          });
    }
  }

  @Builtin(names = "%MAKE-FOLDERS", takes = "path", help = "")
  static final class MakeFolders extends Routine {
    @Override
    protected long run(Call call) {
      Pathname path = FileNames.located(call.runtime, call.get(0));
      return FileNames.access(
          call.runtime,
          call.get(0),
          "make",
          path.folderText(),
          folder -> {
            boolean isNew = !folder.isDirectory();
            if (isNew && path.folder.contains(Pathname.WILD)) {
              throw new IOException("it is wild");
            }
            if (isNew) {
              folder.createDirectories();
            }
            return Word.truth(isNew);
          });
    }
  }

  @Builtin(names = "%FILE-NAME", takes = "path", help = "")
  static final class FileName extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(FileNames.fileName(call.runtime, call.get(0)));
    }
  }

  @Builtin(names = "%RESOLVED", takes = "path", help = "")
  static final class Resolved extends Routine {
    @Override
    protected long run(Call call) {
      return FileNames.resolved(call.runtime, call.get(0)).enter(call.heap);
    }
  }

  @Builtin(names = "%ABSOLUTE", takes = "path", help = "")
  static final class Absolute extends Routine {
    @Override
    protected long run(Call call) {
      return FileNames.absolute(call.runtime, FileNames.pathname(call.runtime, call.get(0)))
          .enter(call.heap);
    }
  }

  private static <T> T access(Call call, String verb, FileAccess.Access<T> access) {
    return FileNames.access(call.runtime, call.get(0), verb, access);
  }

  /** A pipe, such as /dev/stdin may be, exists and yet has no real path. */
  private static Pathname nameOf(TruffleFile file) throws IOException {
    try {
      return FileNames.truename(file);
    } catch (NoSuchFileException e) {
      return Pathname.parse(file.getAbsoluteFile().getPath());
    }
  }

  private static String owner(TruffleFile file) throws IOException {
    try {
      return file.getOwner().getName();
    } catch (UnsupportedOperationException e) {
      return "";
    }
  }
}
