package yal.dialect.common.builtins.syntax;

import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.Readtable;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;

/**
 * Making and changing readtables. Here a standard macro is the number of its role, and the library
 * gives programs a function in its place.
 */
public final class Readtables {
  private Readtables() {}

  @Builtin(names = "READTABLEP", takes = "value", help = "Whether the value is a readtable.")
  static final class Readtablep extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.isA(0, Readtable.class));
    }
  }

  @Builtin(
      names = "COPY-READTABLE",
      takes = "[from] [to]",
      help = "A copy of a readtable, of the current one, or for NIL of the standard one.")
  static final class CopyReadtable extends Routine {
    @Override
    protected long run(Call call) {
      call.heap.makeRoomFor(1);
      Readtable source = source(call, 0);
      Readtable copy = call.isTrue(1) ? table(call, 1) : Readtable.create(call.heap);
      call.stack.hold(copy.word());
      copy.copyFrom(call.heap, source);
      return copy.word();
    }
  }

  @Builtin(
      names = "READTABLE-CASE",
      takes = "readtable",
      help = "What it does to letters: :UPCASE, :DOWNCASE, :PRESERVE or :INVERT. A place.")
  static final class ReadtableCase extends Routine {
    @Override
    protected long run(Call call) {
      return call.runtime.symbol(":" + table(call, 0).letterCase);
    }
  }

  @Builtin(names = "%SET-READTABLE-CASE", takes = "readtable mode", help = "")
  static final class SetReadtableCase extends Routine {
    @Override
    protected long run(Call call) {
      for (Readtable.LetterCase mode : Readtable.LetterCase.values()) {
        if (call.runtime.symbol(":" + mode) == call.get(1)) {
          table(call, 0).letterCase = mode;
          return call.get(1);
        }
      }
      throw Fault.wrongType(call.get(1), "(MEMBER :UPCASE :DOWNCASE :PRESERVE :INVERT)");
    }
  }

  @Builtin(
      names = "SET-SYNTAX-FROM-CHAR",
      takes = "character model [readtable] [readtable-of-model]",
      help = "Gives the character the syntax that the model has, in the standard readtable; T.")
  static final class SetSyntaxFromChar extends Routine {
    @Override
    protected long run(Call call) {
      Readtable source = call.isTrue(3) ? table(call, 3) : new Readtable();
      table(call, 2).copySyntax(call.heap, call.character(0), source, call.character(1));
      return Word.T;
    }
  }

  @Builtin(
      names = "MAKE-DISPATCH-MACRO-CHARACTER",
      takes = "character [non-terminating-p] [readtable]",
      help = "Makes the character one like #, with no macros after it yet; T.")
  static final class MakeDispatchMacroCharacter extends Routine {
    @Override
    protected long run(Call call) {
      table(call, 2).makeDispatching(call.heap, call.character(0), call.isTrue(1));
      return Word.T;
    }
  }

  @Builtin(names = "%MACRO-OF", takes = "readtable character letter", help = "", hasValues = true)
  static final class MacroOf extends Routine {
    @Override
    protected long run(Call call) {
      Readtable table = source(call, 0);
      int c = call.character(1);
      Readtable.Macro macro = call.isTrue(2) ? table.macro(c, call.character(2)) : table.macro(c);
      long function =
          macro == null
              ? Word.NIL
              : macro.function() == null ? Word.fixnum(macro.role()) : macro.function().get();
      return call.context.values.of(function, Word.truth(table.isNonTerminating(c)));
    }
  }

  @Builtin(names = "%SET-MACRO", takes = "readtable character macro non-terminating-p", help = "")
  static final class SetMacro extends Routine {
    @Override
    protected long run(Call call) {
      table(call, 0).setMacro(call.heap, call.character(1), macro(call, 2), call.isTrue(3));
      return Word.T;
    }
  }

  @Builtin(names = "%SET-DISPATCH-MACRO", takes = "readtable character letter macro", help = "")
  static final class SetDispatchMacro extends Routine {
    @Override
    protected long run(Call call) {
      int letter = call.character(2);
      if (letter >= '0' && letter <= '9') {
        throw Fault.of("the digit {} cannot follow a dispatching character as a macro", call.get(2))
            .signals("SIMPLE-ERROR");
      }
      table(call, 0)
          .setMacro(call.heap, call.character(1), letter, call.isTrue(3) ? macro(call, 3) : null);
      return Word.T;
    }
  }

  private static Readtable.Macro macro(Call call, int index) {
    return Word.isFixnum(call.get(index))
        ? Readtable.Macro.standard(call.natural(index))
        : Readtable.Macro.of(call.heap, call.get(index));
  }

  /** One that is only looked at, where NIL means the standard one. */
  private static Readtable source(Call call, int index) {
    return call.get(index, Word.T) == Word.NIL ? new Readtable() : table(call, index);
  }

  /** The current one if the argument is left out. */
  private static Readtable table(Call call, int index) {
    long word = call.get(index, call.runtime.standard.readtable.get());
    if (Word.isObject(word) && call.heap.object(word) instanceof Readtable table) {
      return table;
    }
    throw Fault.wrongType(word == Word.UNBOUND ? Word.NIL : word, "READTABLE");
  }
}
