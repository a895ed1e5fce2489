package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.CharacterNames;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Fault;
import yal.values.LispString;

/** The names of characters, and the strings that stand for symbols and characters. */
public final class TextFunctions {
  private TextFunctions() {}

  @Builtin(
      names = "STRING",
      takes = "name",
      help = "A string as it is, or the string of a symbol or character.")
  abstract static class ToString extends SubrBody.Unary {
    @Specialization
    long run(long name) {
      return stringOf(context, name);
    }
  }

  @Builtin(names = "CHAR-NAME", takes = "character", help = "Its name, or NIL.")
  static final class CharName extends Routine {
    @Override
    protected long run(Call call) {
      String name = CharacterNames.nameOf(call.character(0));
      return name == null ? Word.NIL : call.string(name);
    }
  }

  @Builtin(names = "NAME-CHAR", takes = "name", help = "The character of that name, or NIL.")
  static final class NameChar extends Routine {
    @Override
    protected long run(Call call) {
      int code = CharacterNames.codeOf(designated(call, 0));
      return code < 0 ? Word.NIL : Word.character(code);
    }
  }

  @Builtin(names = "%JOIN-STRINGS", takes = "strings...", help = "", hasValues = true)
  static final class JoinStrings extends Routine {
    @Override
    protected long run(Call call) {
      return Sequences.join(call.context, call.runtime.symbol("STRING"), call.first, call.count);
    }
  }

  /** STRING. May collect. */
  static long stringOf(YalContext context, long word) {
    if (Word.isSymbol(word)) {
      return Keywords.nameString(context.heap, context.symbols.get(word));
    }
    return LispString.is(context.heap, word)
        ? word
        : LispString.create(context.heap, designated(context, word));
  }

  static String designated(Call call, int index) {
    return designated(call.context, call.get(index));
  }

  /** The text that a string, symbol or character stands for. */
  @TruffleBoundary
  private static String designated(YalContext context, long word) {
    String text =
        Word.isSymbol(word)
            ? Keywords.bareName(context.symbols.get(word))
            : Word.isCharacter(word)
                ? Character.toString(Word.characterCode(word))
                : LispString.text(context.heap, word);
    if (text == null) {
      throw Fault.of("{} is not a string", word).expecting("(OR STRING SYMBOL CHARACTER)");
    }
    return text;
  }
}
