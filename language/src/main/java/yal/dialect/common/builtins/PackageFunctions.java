package yal.dialect.common.builtins;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;
import yal.values.Symbol;

/** Looking names up in packages, and the primitives under packages.lisp. */
public final class PackageFunctions {
  private PackageFunctions() {}

  @Builtin(
      names = "INTERN",
      takes = "name [package]",
      help =
          "The symbol of that name, made if need be, and :INTERNAL, :EXTERNAL, :INHERITED or NIL.",
      hasValues = true)
  static final class Intern extends Routine {
    @Override
    protected long run(Call call) {
      LispPackage home = live(call, 1);
      Symbol known = home.find(call.text(0));
      return known != null
          ? withStatus(call, known, home)
          : call.context.values.of(home.intern(call.text(0)).word(), Word.NIL);
    }
  }

  @Builtin(
      names = "FIND-SYMBOL",
      takes = "name [package]",
      help = "INTERN that makes no symbol.",
      hasValues = true)
  static final class FindSymbol extends Routine {
    @Override
    protected long run(Call call) {
      LispPackage home = live(call, 1);
      Symbol known = home.find(call.text(0));
      return known != null
          ? withStatus(call, known, home)
          : call.context.values.of(Word.NIL, Word.NIL);
    }
  }

  @Builtin(names = "SYMBOL-PACKAGE", takes = "symbol", help = "Its home package, or NIL.")
  static final class SymbolPackage extends Routine {
    @Override
    protected long run(Call call) {
      return wordOf(call.runtime.packages.homeOf(call.symbol(0)));
    }
  }

  @Builtin(names = "PACKAGEP", takes = "value", help = "Whether the value is a package.")
  static final class Packagep extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.isA(0, LispPackage.class));
    }
  }

  @Builtin(
      names = "FIND-PACKAGE",
      takes = "name",
      help = "The package of that name or nickname, or NIL.")
  static final class FindPackage extends Routine {
    @Override
    protected long run(Call call) {
      return wordOf(designated(call, 0));
    }
  }

  @Builtin(names = "LIST-ALL-PACKAGES", takes = "", help = "A new list of the packages.")
  static final class ListAllPackages extends Routine {
    @Override
    protected long run(Call call) {
      return listOf(call, call.runtime.packages.all());
    }
  }

  @Builtin(
      names = "PACKAGE-USE-LIST",
      takes = "package",
      help = "The packages that it inherits from.")
  static final class PackageUseList extends Routine {
    @Override
    protected long run(Call call) {
      return listOf(call, live(call, 0).uses());
    }
  }

  @Builtin(
      names = "PACKAGE-SHADOWING-SYMBOLS",
      takes = "package",
      help = "Its symbols that win any conflict of names.")
  static final class PackageShadowingSymbols extends Routine {
    @Override
    protected long run(Call call) {
      return listOf(call, live(call, 0).shadowingSymbols());
    }
  }

  @Builtin(names = "%PACKAGE", takes = "designator", help = "")
  static final class RequirePackage extends Routine {
    @Override
    protected long run(Call call) {
      return live(call, 0).word();
    }
  }

  @Builtin(names = "%PACKAGE-NAMES", takes = "package", help = "")
  static final class PackageNames extends Routine {
    @Override
    protected long run(Call call) {
      int first = call.stack.top();
      LispPackage named = call.isA(0, LispPackage.class) ? designated(call, 0) : live(call, 0);
      Objects.requireNonNull(named).names().forEach(each -> call.stack.hold(call.string(each)));
      return call.context.lists.ofSlots(first, call.stack.top());
    }
  }

  @Builtin(names = "%PACKAGE-SYMBOLS", takes = "package only-external", help = "")
  static final class PackageSymbols extends Routine {
    @Override
    protected long run(Call call) {
      return listOf(
          call, call.isTrue(1) ? live(call, 0).externalSymbols() : live(call, 0).presentSymbols());
    }
  }

  @Builtin(names = "%NEW-PACKAGE", takes = "names is-shared", help = "")
  static final class NewPackage extends Routine {
    @Override
    protected long run(Call call) {
      LispPackage made = call.runtime.packages.create(elements(call, 0, Call::text));
      if (call.isTrue(1)) {
        made.share();
      }
      return made.word();
    }
  }

  @Builtin(names = "%RENAME-PACKAGE", takes = "package names", help = "")
  static final class RenamePackage extends Routine {
    @Override
    protected long run(Call call) {
      LispPackage renamed = live(call, 0);
      call.runtime.packages.rename(renamed, elements(call, 1, Call::text));
      return renamed.word();
    }
  }

  @Builtin(names = "%SET-USES", takes = "package packages", help = "")
  static final class SetUses extends Routine {
    @Override
    protected long run(Call call) {
      live(call, 0).setUses(elements(call, 1, PackageFunctions::live));
      return Word.T;
    }
  }

  @Builtin(names = "%ENTER-SYMBOL", takes = "symbol package is-external is-shadowing", help = "")
  static final class EnterSymbol extends Routine {
    @Override
    protected long run(Call call) {
      call.heap.makeRoomFor(1);
      live(call, 1).enter(call.symbol(0), call.isTrue(2), call.isTrue(3));
      return Word.T;
    }
  }

  @Builtin(names = "%CREATE-SYMBOL", takes = "name package", help = "")
  static final class CreateSymbol extends Routine {
    @Override
    protected long run(Call call) {
      return live(call, 1).create(call.text(0)).word();
    }
  }

  @Builtin(names = "%REMOVE-SYMBOL", takes = "symbol package", help = "")
  static final class RemoveSymbol extends Routine {
    @Override
    protected long run(Call call) {
      live(call, 1).remove(call.symbol(0));
      return Word.T;
    }
  }

  @Builtin(names = "%GIVES-WAY", takes = "symbol package", help = "")
  static final class GivesWay extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(live(call, 1).givesWay(call.symbol(0)));
    }
  }

  @Builtin(names = "%BUILT-IN-PACKAGE-P", takes = "package", help = "")
  static final class BuiltInPackageP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(live(call, 0).isBuiltIn());
    }
  }

  /** The package that the argument is or names, by default the current one. */
  static LispPackage live(Call call, int index) {
    LispPackage found =
        index < call.count ? designated(call, index) : call.runtime.packages.current();
    if (found == null || found.names().isEmpty()) {
      throw Fault.of(
              found == null ? "there is no package named {}" : "{} cannot be used", call.get(index))
          .signals("PACKAGE-ERROR", ":PACKAGE");
    }
    return found;
  }

  private static @Nullable LispPackage designated(Call call, int index) {
    return call.isA(index, LispPackage.class)
        ? LispPackage.of(call.heap, call.get(index))
        : call.runtime.packages.find(TextFunctions.designated(call, index));
  }

  private static long withStatus(Call call, Symbol symbol, LispPackage where) {
    StandardVariables standard = call.runtime.standard;
    return call.context.values.of(
        symbol.word(),
        !where.isPresent(symbol)
            ? standard.inherited
            : where.isExternal(symbol) ? standard.external : standard.internal);
  }

  private static long wordOf(@Nullable LispPackage found) {
    return found == null ? Word.NIL : found.word();
  }

  private static long listOf(Call call, List<? extends HeapObject> objects) {
    int first = call.stack.top();
    objects.forEach(object -> call.stack.hold(object.word()));
    return call.context.lists.ofSlots(first, call.stack.top());
  }

  /** Each element of the argument is converted as if it were an argument itself. */
  private static <T> List<T> elements(Call call, int index, BiFunction<Call, Integer, T> convert) {
    int first = call.stack.top();
    Call spread = call.on(first, call.context.lists.spread(call.get(index)));
    return IntStream.range(0, spread.count).mapToObj(i -> convert.apply(spread, i)).toList();
  }
}
