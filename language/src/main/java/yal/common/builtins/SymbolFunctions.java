package yal.common.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import yal.common.data.Keywords;
import yal.common.data.StandardVariables;
import yal.common.eval.Call;
import yal.common.eval.Defined;
import yal.common.eval.Globals;
import yal.common.eval.Macros;
import yal.common.eval.Table;
import yal.common.eval.Undefined;
import yal.common.text.Output;
import yal.eval.SubrBody;
import yal.heap.Ref;
import yal.heap.Word;
import yal.library.Builtin;
import yal.runtime.Fault;
import yal.runtime.Numbers;
import yal.runtime.Symbol;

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

  public static Table table() {
    return new Table("Symbols")
        .function(
            "GENSYM",
            "[prefix]",
            "A new symbol that is EQ to no other.",
            call -> call.context.symbols.uninterned(newName(call, "G")).word())
        .function(
            "GENTEMP",
            "[prefix]",
            "A symbol whose name has not been used.",
            SymbolFunctions::gentemp)
        .function(
            "KEYWORDP",
            "value",
            "Whether the value is a keyword.",
            call -> Word.truth(Word.isSymbol(call.get(0)) && Keywords.isKeyword(call.symbol(0))))
        .function(
            "MAKE-SYMBOL",
            "name",
            "A new symbol that is EQ to no other.",
            call -> call.context.symbols.uninterned(call.text(0)).word())
        .values(
            "INTERN FIND-SYMBOL",
            "name [package]",
            "The symbol of that name, and whether there was one. Only the package KEYWORD counts.",
            SymbolFunctions::intern)
        .function(
            "SYMBOL-PACKAGE",
            "symbol",
            "The keyword that stands for its package, or NIL if it is in none.",
            SymbolFunctions::packageOf)
        .function(
            "SYMBOL-PLIST",
            "symbol",
            "Its property list.",
            call -> call.symbol(0).properties().get())
        .function(
            "BOUNDP",
            "symbol",
            "Whether it has a global or special value.",
            call -> Word.truth(valueOf(call) != Word.UNBOUND))
        .function(
            "SYMBOL-VALUE",
            "symbol",
            "Its global or special value.",
            call -> {
              if (valueOf(call) == Word.UNBOUND) {
                throw Undefined.variable(call.symbol(0));
              }
              return valueOf(call);
            })
        .function(
            "SET %SET-SYMBOL-VALUE",
            "symbol value",
            "Changes its global or special value.",
            call -> {
              assign(call, call.get(1));
              return call.get(1);
            })
        .function(
            "MAKUNBOUND",
            "symbol",
            "Takes its value away; the symbol.",
            call -> {
              assign(call, Word.UNBOUND);
              return call.get(0);
            })
        .function(
            "FBOUNDP",
            "name",
            "Whether it names a function, macro or special form.",
            call -> Word.truth(nameOf(call).definition() != null))
        .function(
            "SYMBOL-FUNCTION FDEFINITION",
            "name",
            "Its global function.",
            call -> call.world.functionOf(nameOf(call), nameOf(call).definition()))
        .function(
            "FMAKUNBOUND",
            "name",
            "Takes its function away; the name.",
            call -> {
              Globals.define(call.world, nameOf(call), null);
              return call.get(0);
            })
        .internal(
            "%MACRO-FUNCTION",
            "symbol environment",
            call -> Macros.expanderOf(call.world, call.symbol(0), call.isTrue(1)))
        .internal(
            "%SPECIAL-FORM-P", "symbol", call -> Word.truth(Globals.isSpecialForm(call.symbol(0))))
        .internal(
            "%SET-SYMBOL-PLIST",
            "symbol list",
            call -> {
              call.symbol(0).properties().set(call.get(1));
              return call.get(1);
            })
        .internal(
            "%DEFINE",
            "name function is-macro",
            call -> {
              if (!call.world.isFunction(call.get(1))) {
                throw Fault.of("{} is not a function", call.get(1));
              }
              Symbol name = nameOf(call);
              Globals.define(call.world, name, new Defined(call.heap, call.get(1), call.isTrue(2)));
              return call.get(0);
            })
        .internal(
            "%DECLARE-SPECIAL",
            "symbol",
            call -> {
              Globals.declareSpecial(call.world, call.symbol(0));
              return call.get(0);
            })
        .internal(
            "%DEFINE-CONSTANT",
            "symbol value",
            call -> {
              Symbol name = call.symbol(0);
              name.declaration = Symbol.Declaration.NONE;
              assign(call, call.get(1));
              name.declaration = Symbol.Declaration.CONSTANT;
              return call.get(0);
            })
        .internal(
            "%SPECIAL-P",
            "symbol", call -> Word.truth(call.symbol(0).declaration == Symbol.Declaration.SPECIAL))
        .internal(
            "%CONSTANT-P",
            "symbol",
            call ->
                Word.truth(
                    Keywords.isSelfEvaluating(call.symbol(0))
                        || call.symbol(0).declaration == Symbol.Declaration.CONSTANT))
        .internal(
            "%BUILTIN",
            "name",
            call -> {
              Symbol symbol = call.context.symbols.find(call.text(0));
              return symbol == null || symbol.builtin() == null ? Word.NIL : symbol.word();
            });
  }

  private static long gentemp(Call call) {
    if (call.context.numbers.isInteger(call.get(0))) {
      throw Fault.of("{} is not a string", call.get(0));
    }
    String name = newName(call, "T");
    while (call.context.symbols.find(name) != null) {
      name = newName(call, "T");
    }
    return call.context.symbols.intern(name).word();
  }

  /** The prefix and the next value of *GENSYM-COUNTER*. An integer stands in for that value. */
  private static String newName(Call call, String usualPrefix) {
    Numbers numbers = call.context.numbers;
    if (numbers.isInteger(call.get(0))) {
      numbers.toCount(call.get(0));
      return usualPrefix + call.integer(0);
    }
    String prefix = call.count == 0 ? usualPrefix : Output.text(call.world, call.get(0), false);
    Ref counter = call.world.standard.gensymCounter;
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
    Symbol name = Globals.functionName(call.world, call.get(0));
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

  private static long packageOf(Call call) {
    Symbol symbol = call.symbol(0);
    if (!call.context.symbols.isInterned(symbol)) {
      return Word.NIL;
    }
    return call.world.symbol(
        Keywords.isKeyword(symbol)
            ? ":KEYWORD"
            : Undefined.isStandardFunction(symbol) ? ":COMMON-LISP" : ":COMMON-LISP-USER");
  }

  private static long intern(Call call) {
    boolean isKeyword = call.count == 2 && TextFunctions.designated(call, 1).equals("KEYWORD");
    String name = isKeyword ? ":" + call.text(0) : call.text(0);
    Symbol known = call.context.symbols.find(name);
    if (known == null) {
      return call.context.values.of(
          call.name.equals("INTERN") ? call.context.symbols.intern(name).word() : Word.NIL,
          Word.NIL);
    }
    StandardVariables standard = call.world.standard;
    return call.context.values.of(
        known.word(),
        isKeyword
            ? standard.external
            : Undefined.isStandardFunction(known) ? standard.inherited : standard.internal);
  }
}
