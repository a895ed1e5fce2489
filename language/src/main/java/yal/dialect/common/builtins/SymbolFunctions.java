package yal.dialect.common.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import yal.dialect.common.analysis.Globals;
import yal.dialect.common.analysis.Macros;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.runtime.Undefined;
import yal.dialect.common.text.Output;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Definition;
import yal.values.Fault;
import yal.values.Numbers;
import yal.values.Symbol;

/** The names, values, functions and properties of symbols. */
public final class SymbolFunctions {
  private SymbolFunctions() {}

  @Builtin(names = "SYMBOL-NAME", takes = "symbol", help = "Its name, as a string.")
  abstract static class SymbolName extends SubrBody.Unary {
    @Specialization
    long name(long symbol) {
      return Keywords.nameString(heap, context.symbols.require(symbol));
    }
  }

  @Builtin(names = "GENSYM", takes = "[prefix]", help = "A new symbol that is EQ to no other.")
  static final class Gensym extends Routine {
    @Override
    protected long run(Call call) {
      return Keywords.uninterned(call.context.symbols, newName(call, "G")).word();
    }
  }

  @Builtin(
      names = "GENTEMP",
      takes = "[prefix] [package]",
      help = "A symbol whose name has not been used in the package.")
  static final class Gentemp extends Routine {
    @Override
    protected long run(Call call) {
      return gentemp(call);
    }
  }

  @Builtin(names = "KEYWORDP", takes = "value", help = "Whether the value is a keyword.")
  static final class Keywordp extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(Word.isSymbol(call.get(0)) && Keywords.isKeyword(call.symbol(0)));
    }
  }

  @Builtin(names = "MAKE-SYMBOL", takes = "name", help = "A new symbol that is EQ to no other.")
  static final class MakeSymbol extends Routine {
    @Override
    protected long run(Call call) {
      return Keywords.uninterned(call.context.symbols, call.text(0)).word();
    }
  }

  @Builtin(names = "SYMBOL-PLIST", takes = "symbol", help = "Its property list.")
  static final class SymbolPlist extends Routine {
    @Override
    protected long run(Call call) {
      return call.symbol(0).properties().get();
    }
  }

  @Builtin(names = "BOUNDP", takes = "symbol", help = "Whether it has a global or special value.")
  static final class Boundp extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(valueOf(call) != Word.UNBOUND);
    }
  }

  @Builtin(names = "SYMBOL-VALUE", takes = "symbol", help = "Its global or special value.")
  static final class SymbolValueBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      if (valueOf(call) == Word.UNBOUND) {
        throw Undefined.variable(call.symbol(0));
      }
      return valueOf(call);
    }
  }

  @Builtin(
      names = "SET %SET-SYMBOL-VALUE",
      takes = "symbol value",
      help = "Changes its global or special value.")
  static final class SetBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      assign(call, call.get(1));
      return call.get(1);
    }
  }

  @Builtin(names = "MAKUNBOUND", takes = "symbol", help = "Takes its value away; the symbol.")
  static final class Makunbound extends Routine {
    @Override
    protected long run(Call call) {
      assign(call, Word.UNBOUND);
      return call.get(0);
    }
  }

  @Builtin(
      names = "FBOUNDP",
      takes = "name",
      help = "Whether it names a function, macro or special form.")
  static final class Fboundp extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(nameOf(call).definition() != null);
    }
  }

  @Builtin(names = "SYMBOL-FUNCTION FDEFINITION", takes = "name", help = "Its global function.")
  static final class SymbolFunction extends Routine {
    @Override
    protected long run(Call call) {
      Symbol function = call.name.equals("FDEFINITION") ? nameOf(call) : call.symbol(0);
      Definition definition = function.definition();
      return definition == null || definition.evaluatesArguments()
          ? call.runtime.functionOf(function, definition)
          : call.runtime.callBuiltin("%REFUSING-FUNCTION", function.word());
    }
  }

  /** For the symbol that has the function (SETF X), that list. Else the value itself. */
  @Builtin(names = "%WRITTEN-NAME", takes = "value", help = "")
  static final class WrittenName extends Routine {
    @Override
    protected long run(Call call) {
      String key = Word.isSymbol(call.get(0)) ? call.symbol(0).name() : "";
      Symbol place =
          key.startsWith("(SETF ")
              ? call.context.symbols.find(key.substring("(SETF ".length(), key.length() - 1))
              : null;
      return place == null
          ? call.get(0)
          : call.context.lists.of(call.runtime.symbol("SETF"), place.word());
    }
  }

  /** What a call would call, so an error for a macro. */
  @Builtin(names = "%GLOBAL-FUNCTION", takes = "name", help = "")
  static final class CallableFunction extends Routine {
    @Override
    protected long run(Call call) {
      return call.runtime.functionOf(nameOf(call), nameOf(call).definition());
    }
  }

  /** Even if the program has redefined the name. */
  @Builtin(names = "%BUILTIN-FUNCTION", takes = "symbol", help = "")
  static final class OriginalFunction extends Routine {
    @Override
    protected long run(Call call) {
      return call.runtime.functionOf(call.symbol(0), call.symbol(0).builtin());
    }
  }

  @Builtin(names = "FMAKUNBOUND", takes = "name", help = "Takes its function away; the name.")
  static final class Fmakunbound extends Routine {
    @Override
    protected long run(Call call) {
      Globals.define(call.runtime, nameOf(call), null);
      return call.get(0);
    }
  }

  @Builtin(names = "%MACRO-FUNCTION", takes = "symbol environment", help = "", hasValues = true)
  static final class MacroFunction extends Routine {
    @Override
    protected long run(Call call) {
      return Macros.expanderOf(call.runtime, call.symbol(0), call.isTrue(1));
    }
  }

  @Builtin(names = "%SPECIAL-FORM-P", takes = "symbol", help = "", hasValues = true)
  static final class SpecialFormP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(Globals.isSpecialForm(call.symbol(0)));
    }
  }

  @Builtin(names = "%SET-SYMBOL-PLIST", takes = "symbol list", help = "", hasValues = true)
  static final class SetSymbolPlist extends Routine {
    @Override
    protected long run(Call call) {
      call.symbol(0).properties().set(call.get(1));
      return call.get(1);
    }
  }

  @Builtin(names = "%DEFINE", takes = "name function is-macro", help = "", hasValues = true)
  static final class Define extends Routine {
    @Override
    protected long run(Call call) {
      if (!call.runtime.isFunction(call.get(1))) {
        throw Fault.of("{} is not a function", call.get(1));
      }
      Symbol name = nameOf(call);
      Globals.define(
          call.runtime, name, new GlobalFunction(call.heap, call.get(1), call.isTrue(2)));
      return call.get(0);
    }
  }

  @Builtin(names = "%DECLARE-SPECIAL", takes = "symbol", help = "", hasValues = true)
  static final class DeclareSpecial extends Routine {
    @Override
    protected long run(Call call) {
      Globals.declareSpecial(call.runtime, call.symbol(0));
      return call.get(0);
    }
  }

  @Builtin(names = "%DEFINE-CONSTANT", takes = "symbol value", help = "", hasValues = true)
  static final class DefineConstant extends Routine {
    @Override
    protected long run(Call call) {
      Symbol name = call.symbol(0);
      name.declaration = Symbol.Declaration.NONE;
      assign(call, call.get(1));
      name.declaration = Symbol.Declaration.CONSTANT;
      return call.get(0);
    }
  }

  @Builtin(names = "%SPECIAL-P", takes = "symbol", help = "", hasValues = true)
  static final class SpecialP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.symbol(0).declaration == Symbol.Declaration.SPECIAL);
    }
  }

  @Builtin(names = "%CONSTANT-P", takes = "symbol", help = "", hasValues = true)
  static final class ConstantP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(
          Keywords.isSelfEvaluating(call.symbol(0))
              || call.symbol(0).declaration == Symbol.Declaration.CONSTANT);
    }
  }

  @Builtin(names = "%BUILTIN", takes = "name", help = "", hasValues = true)
  static final class BuiltinBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      Symbol symbol = call.context.symbols.find(call.text(0));
      return symbol == null || symbol.builtin() == null ? Word.NIL : symbol.word();
    }
  }

  private static long gentemp(Call call) {
    String prefix = call.count == 0 ? "T" : call.text(0);
    LispPackage home = PackageFunctions.live(call, 1);
    String name;
    do {
      name = prefix + ++call.runtime.gentempCounter;
    } while (home.find(name) != null);
    return home.intern(name).word();
  }

  /** The prefix and the next value of *GENSYM-COUNTER*. An integer stands in for that value. */
  private static String newName(Call call, String usualPrefix) {
    Numbers numbers = call.context.numbers;
    if (numbers.isInteger(call.get(0))) {
      numbers.toCount(call.get(0));
      return usualPrefix + call.integer(0);
    }
    String prefix = call.count == 0 ? usualPrefix : Output.text(call.runtime, call.get(0), false);
    Ref counter = call.runtime.standard.gensymCounter;
    long number = counter.get() == Word.UNBOUND ? Word.NIL : counter.get();
    numbers.toCount(number);
    if (Word.isFixnum(number)) {
      counter.set(numbers.integer(Word.fixnumValue(number) + 1));
      return prefix + Word.fixnumValue(number);
    }
    BigInteger large = numbers.toInteger(number);
    counter.set(numbers.integer(large.add(BigInteger.ONE)));
    return prefix + large;
  }

  private static Symbol nameOf(Call call) {
    Symbol name = Globals.functionName(call.runtime, call.get(0));
    call.stack.hold(name.word());
    return name;
  }

  private static long valueOf(Call call) {
    return Keywords.isSelfEvaluating(call.symbol(0))
        ? call.get(0)
        : call.symbol(0).globalValue().get();
  }

  private static void assign(Call call, long value) {
    Globals.requireVariable(call.symbol(0));
    call.symbol(0).globalValue().set(value);
  }
}
