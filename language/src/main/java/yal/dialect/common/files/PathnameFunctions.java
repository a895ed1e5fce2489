package yal.dialect.common.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.KeywordArguments;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;
import yal.values.LispString;

/** Making pathnames and taking them apart. None of this looks at a file. */
public final class PathnameFunctions {
  private PathnameFunctions() {}

  @Builtin(
      names = "PATHNAME",
      takes = "path",
      help = "The pathname of a string, a pathname or a file's stream.")
  static final class PathnameBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      return pathname(call, 0).enter(call.heap);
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
      return call.string(pathname(call, 0).toString());
    }
  }

  @Builtin(names = "DIRECTORY-NAMESTRING", takes = "path", help = "The path up to its last slash.")
  static final class DirectoryNamestring extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(pathname(call, 0).folderText());
    }
  }

  @Builtin(names = "FILE-NAMESTRING", takes = "path", help = "The path after its last slash.")
  static final class FileNamestring extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(pathname(call, 0).file());
    }
  }

  @Builtin(
      names = "MAKE-PATHNAME",
      takes = "keywords...",
      help =
          "A pathname of :HOST, :DEVICE, :DIRECTORY, :NAME, :TYPE and :VERSION in some :CASE. Those"
              + " that are left out come from :DEFAULTS.")
  static final class MakePathname extends Routine {
    @Override
    protected long run(Call call) {
      return make(call).enter(call.heap);
    }
  }

  @Builtin(
      names = "MERGE-PATHNAMES",
      takes = "path [defaults] [version]",
      help =
          "The path with the parts that it lacks from the defaults, and in their folder if it is"
              + " relative.")
  static final class MergePathnames extends Routine {
    @Override
    protected long run(Call call) {
      Pathname defaults = call.count > 1 ? pathname(call, 1) : FileNames.defaults(call.runtime);
      String version =
          call.count > 2
              ? new PathnameParts(call, Word.NIL, false).version(call.get(2))
              : Pathname.NEWEST;
      return FileNames.beside(call.runtime, call.get(0), defaults)
          .merged(defaults, version)
          .enter(call.heap);
    }
  }

  @Builtin(
      names = "PATHNAME-MATCH-P",
      takes = "path wildcard",
      help = "Whether the path matches. A part that the wildcard lacks matches anything.")
  static final class PathnameMatchP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(Wildcards.matches(pathname(call, 0), pathname(call, 1)));
    }
  }

  @Builtin(
      names = "TRANSLATE-PATHNAME",
      takes = "path from to keywords...",
      help = "The wildcard TO, filled in with what the wildcard FROM matches in the path.")
  static final class TranslatePathname extends Routine {
    @Override
    protected long run(Call call) {
      call.keywords(3);
      return Wildcards.translate(pathname(call, 0), pathname(call, 1), pathname(call, 2))
          .enter(call.heap);
    }
  }

  @Builtin(
      names = "TRANSLATE-LOGICAL-PATHNAME",
      takes = "path keywords...",
      help = "The physical pathname that the path stands for.")
  static final class TranslateLogicalPathname extends Routine {
    @Override
    protected long run(Call call) {
      call.keywords(1);
      return FileNames.physical(call.runtime, pathname(call, 0), call.get(0)).enter(call.heap);
    }
  }

  @Builtin(names = "%PATHNAME-PART", takes = "path field case", help = "")
  static final class PathnamePart extends Routine {
    @Override
    protected long run(Call call) {
      Pathname path = pathname(call, 0);
      return new PathnameParts(call, call.get(2), path.host != null)
          .value(path, call.symbol(1).name());
    }
  }

  @Builtin(names = "%PARSE-LOGICAL", takes = "host text", help = "")
  static final class ParseLogical extends Routine {
    @Override
    protected long run(Call call) {
      return FileNames.parseLogical(host(call, call.get(0)), call.text(1)).enter(call.heap);
    }
  }

  @Builtin(names = "%DEFINE-HOST", takes = "host froms-and-tos", help = "")
  static final class DefineHost extends Routine {
    @Override
    protected long run(Call call) {
      String host = call.text(0);
      if (!LogicalHosts.isWord(host) || Wildcards.isWild(host)) {
        throw Fault.of("{} cannot name a logical host", call.get(0))
            .expecting("(SATISFIES %LOGICAL-HOST-P)");
      }
      LogicalHosts.of(call.context).define(host, () -> translations(call, host));
      return call.get(0);
    }
  }

  @Builtin(names = "%LOGICAL-HOST-P", takes = "value", help = "")
  static final class LogicalHostP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(definedHost(call, call.get(0)) != null);
    }
  }

  private static Pathname pathname(Call call, int index) {
    return FileNames.pathname(call.runtime, call.get(index));
  }

  private static @Nullable String definedHost(Call call, long word) {
    String host =
        Objects.requireNonNullElse(LispString.text(call.heap, word), "").toUpperCase(Locale.ROOT);
    return LogicalHosts.of(call.context).has(host) ? host : null;
  }

  private static String host(Call call, long word) {
    String host = definedHost(call, word);
    if (host == null) {
      throw Fault.of("{} is not a logical host", word).expecting("(SATISFIES %LOGICAL-HOST-P)");
    }
    return host;
  }

  private static List<LogicalHosts.Translation> translations(Call call, String host) {
    List<LogicalHosts.Translation> translations = new ArrayList<>();
    int first = call.stack.top();
    int end = first + call.context.lists.spread(call.get(1));
    for (int slot = first; slot + 1 < end; slot += 2) {
      String text = LispString.text(call.heap, call.stack.get(slot));
      Pathname from =
          text == null
              ? FileNames.pathname(call.runtime, call.stack.get(slot))
              : FileNames.parseLogical(host, text);
      if (!host.equals(from.host)) {
        throw Fault.of("{} is not a pathname of " + host, call.stack.get(slot)).expecting("STRING");
      }
      translations.add(
          new LogicalHosts.Translation(
              from.inFolder(from.folder.isEmpty() ? "/" : from.folder),
              FileNames.pathname(call.runtime, call.stack.get(slot + 1)).copy()));
    }
    return translations;
  }

  private static Pathname make(Call call) {
    KeywordArguments given =
        call.keywords(
            0,
            ":HOST",
            ":DEVICE",
            ":DIRECTORY",
            ":NAME",
            ":TYPE",
            ":VERSION",
            ":DEFAULTS",
            ":CASE");
    Pathname defaults =
        given.get(":DEFAULTS") == Word.NIL
            ? new Pathname(FileNames.defaults(call.runtime).host, "", null, null, null)
            : FileNames.pathname(call.runtime, given.get(":DEFAULTS"));
    long unspecific = call.runtime.symbol(":UNSPECIFIC");
    if (given.get(":DEVICE") != Word.NIL && given.get(":DEVICE") != unspecific) {
      throw Fault.wrongType(given.get(":DEVICE"), "(MEMBER NIL :UNSPECIFIC)");
    }
    long hostWord = given.get(":HOST", Word.UNBOUND);
    String host =
        hostWord == Word.UNBOUND
            ? defaults.host
            : hostWord == Word.NIL || hostWord == unspecific ? null : host(call, hostWord);
    Pathname rest = host == null && defaults.host != null ? defaults.inLowerCase() : defaults;
    PathnameParts parts = new PathnameParts(call, given.get(":CASE"), host != null);
    long folder = given.get(":DIRECTORY", Word.UNBOUND);
    long name = given.get(":NAME", Word.UNBOUND);
    long type = given.get(":TYPE", Word.UNBOUND);
    long version = given.get(":VERSION", Word.UNBOUND);
    return new Pathname(
        host,
        folder == Word.UNBOUND ? rest.folder : parts.folder(folder),
        name == Word.UNBOUND ? rest.name : parts.nameOrType(name),
        type == Word.UNBOUND ? rest.type : parts.nameOrType(type),
        version == Word.UNBOUND ? rest.version : parts.version(version));
  }
}
