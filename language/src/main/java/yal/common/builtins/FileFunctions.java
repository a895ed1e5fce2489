package yal.common.builtins;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import yal.common.data.Pathname;
import yal.common.eval.Call;
import yal.common.eval.Table;
import yal.heap.Word;
import yal.library.FileAccess;
import yal.runtime.Fault;
import yal.runtime.LispString;

/** Pathnames, and what is done to a file without opening it. */
public final class FileFunctions {
  private FileFunctions() {}

  public static Table table() {
    return new Table("Pathnames")
        .function(
            "PATHNAME PARSE-NAMESTRING",
            "path",
            "The string or pathname as a pathname.",
            call -> pathname(call).enter(call.heap))
        .function(
            "PATHNAMEP",
            "value",
            "Whether the value is a pathname.",
            call -> Word.truth(call.isA(0, Pathname.class)))
        .function(
            "NAMESTRING",
            "path",
            "The path as a string.",
            call -> call.string(pathname(call).toString()))
        .function(
            "DIRECTORY-NAMESTRING",
            "path",
            "The path up to its last slash.",
            call -> call.string(pathname(call).folder))
        .function(
            "FILE-NAMESTRING",
            "path",
            "The path after its last slash.",
            call -> call.string(pathname(call).file()))
        .function(
            "PATHNAME-NAME",
            "path",
            "The file's name without its type, or NIL.",
            call -> stringOrNil(call, pathname(call).name))
        .function(
            "PATHNAME-TYPE",
            "path",
            "What follows the last dot of the file's name, or NIL.",
            call -> stringOrNil(call, pathname(call).type))
        .function(
            "TRUENAME",
            "path",
            "The full path of a file that exists.",
            call -> access(call, "find", FileFunctions::truename).enter(call.heap))
        .function(
            "PROBE-FILE",
            "path",
            "TRUENAME, or NIL if there is no such file.",
            call ->
                access(
                    call,
                    "find",
                    file -> file.exists() ? truename(file).enter(call.heap) : Word.NIL))
        .function(
            "FILE-WRITE-DATE",
            "path",
            "When the file was last changed, in seconds since 1900.",
            call ->
                access(
                    call,
                    "find",
                    file -> TimeFunctions.universalTime(file.getLastModifiedTime().toMillis())))
        .function(
            "DELETE-FILE",
            "path",
            "Deletes the file; T.",
            call ->
                access(
                    call,
                    "delete",
                    file -> {
                      file.delete();
                      return Word.T;
                    }))
        .internal(
            "%RENAME-FILE",
            "path new-path",
            call ->
                access(
                    call,
                    "rename",
                    file -> {
                      TruffleFile target =
                          call.world.context.env.getPublicTruffleFile(fileName(call, 1));
                      if (target.exists()) {
                        throw new IOException(fileName(call, 1) + " exists already");
                      }
                      file.move(target);
                      return Word.T;
                    }))
        .internal(
            "%MAKE-FOLDERS",
            "path",
            call ->
                access(
                    call,
                    "make",
                    file -> {
                      boolean isNew = !file.isDirectory();
                      if (isNew) {
                        file.createDirectories();
                      }
                      return Word.truth(isNew);
                    }))
        .internal("%FILE-NAME", "path", call -> call.string(fileName(call)))
        .internal(
            "%MAKE-PATHNAME",
            "folder name type",
            call ->
                new Pathname(call.text(0), textOrNull(call, 1), textOrNull(call, 2))
                    .enter(call.heap));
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
    long defaults = call.world.variable("*DEFAULT-PATHNAME-DEFAULTS*").get();
    return path.startsWith("/") || defaults == Word.UNBOUND
        ? path
        : pathname(call, defaults).folder + path;
  }

  private static <T> T access(Call call, String verb, FileAccess.Access<T> access) {
    return FileAccess.access(call.world.context.env, verb, fileName(call), access);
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
