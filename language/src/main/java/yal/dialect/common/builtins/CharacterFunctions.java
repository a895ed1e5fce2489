package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.dialect.common.text.IntegerParser;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.LispString;

/** Characters. */
public final class CharacterFunctions {
  private static final int ASCII = 128;
  private static final int DECIMAL = 10;

  private CharacterFunctions() {}

  @Builtin(names = "CHARACTERP", takes = "value", help = "Whether the value is a character.")
  @Primitive(inert = true)
  abstract static class Characterp extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return Word.truth(Word.isCharacter(value));
    }
  }

  @Builtin(names = "CHAR-CODE CHAR-INT", takes = "character", help = "Its number in Unicode.")
  @Primitive(inert = true)
  abstract static class CharCode extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      return Word.fixnum(LispString.codeOf(character));
    }
  }

  @Builtin(
      names = "CODE-CHAR",
      takes = "code",
      help = "The character that has this number in Unicode.")
  @Primitive(inert = true)
  abstract static class CodeChar extends SubrBody.Unary {
    @Specialization
    long run(long number) {
      int code = context.numbers.toCount(number);
      return code <= Character.MAX_CODE_POINT ? Word.character(code) : Word.NIL;
    }
  }

  /** A relation that must hold between each character and the next. */
  @Primitive(inert = true)
  abstract static class Relation extends SubrBody.Extensible {
    @CompilationFinal private Ordering ordering = Ordering.of("=");

    @Override
    protected final void prepare() {
      ordering = Ordering.of(name.substring("CHAR".length()));
    }

    @Override
    protected final long execute(VirtualFrame frame, long a, long b) {
      return Word.truth(ordering.holds(codeOf(a) - codeOf(b)));
    }

    @Override
    protected final long applyToSlots(VirtualFrame frame, int first) {
      codeOf(stack.get(first, 0));
      boolean all = true;
      for (int i = 1; i < count; i++) {
        // To differ, a character must do so from all before it.
        for (int earlier = ordering.isInequality() ? 0 : i - 1; earlier < i; earlier++) {
          all &= execute(frame, stack.get(first, earlier), stack.get(first, i)) != Word.NIL;
        }
      }
      return Word.truth(all);
    }

    private int codeOf(long character) {
      int code = LispString.codeOf(character);
      return ordering.ignoresCase() ? upcase(code) : code;
    }
  }

  @Builtin(
      names = "CHAR= CHAR/= CHAR< CHAR> CHAR<= CHAR>=",
      takes = "character more...",
      help = "Compares the characters' codes, as = and its kin do numbers.")
  static final class Compare extends Relation {}

  @Builtin(
      names = "CHAR-EQUAL CHAR-NOT-EQUAL CHAR-LESSP CHAR-GREATERP CHAR-NOT-GREATERP CHAR-NOT-LESSP",
      takes = "character more...",
      help = "CHAR= and its kin without regard to case.")
  static final class CompareFolded extends Relation {}

  @Builtin(names = "CHAR-UPCASE", takes = "character", help = "Its capital, if it has one.")
  @Primitive(inert = true)
  abstract static class Upcase extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      return Word.character(upcase(LispString.codeOf(character)));
    }
  }

  @Builtin(names = "CHAR-DOWNCASE", takes = "character", help = "Its small letter, if it has one.")
  @Primitive(inert = true)
  abstract static class Downcase extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      return Word.character(downcase(LispString.codeOf(character)));
    }
  }

  @Builtin(names = "UPPER-CASE-P", takes = "character", help = "Whether it is a capital.")
  @Primitive(inert = true)
  abstract static class UpperCasep extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      int code = LispString.codeOf(character);
      return Word.truth(downcase(code) != code);
    }
  }

  @Builtin(names = "LOWER-CASE-P", takes = "character", help = "Whether it is a small letter.")
  @Primitive(inert = true)
  abstract static class LowerCasep extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      int code = LispString.codeOf(character);
      return Word.truth(upcase(code) != code);
    }
  }

  @Builtin(names = "ALPHA-CHAR-P", takes = "character", help = "Whether it is a letter.")
  @Primitive(inert = true)
  abstract static class AlphaCharp extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      return Word.truth(isLetter(LispString.codeOf(character)));
    }
  }

  @Builtin(
      names = "ALPHANUMERICP",
      takes = "character",
      help = "Whether it is a letter or a digit.")
  @Primitive(inert = true)
  abstract static class Alphanumericp extends SubrBody.Unary {
    @Specialization
    long run(long character) {
      int code = LispString.codeOf(character);
      return Word.truth(isBetween('0', code, '9') || isLetter(code));
    }
  }

  @Builtin(
      names = "DIGIT-CHAR-P",
      takes = "character [radix]",
      help = "The value of a digit, or NIL.")
  @Primitive(inert = true)
  abstract static class DigitCharp extends SubrBody.Few {
    @Specialization
    long run(long character, long radix, long unused, long alsoUnused) {
      int code = LispString.codeOf(character);
      int weight =
          isBetween('0', code, '9')
              ? code - '0'
              : code < ASCII && isLetter(code) ? upcase(code) - 'A' + DECIMAL : Integer.MAX_VALUE;
      return weight < (count == 2 ? IntegerParser.requireRadix(radix) : DECIMAL)
          ? Word.fixnum(weight)
          : Word.NIL;
    }
  }

  static int upcase(int code) {
    return code >= ASCII ? upcaseAny(code) : isBetween('a', code, 'z') ? code - 'a' + 'A' : code;
  }

  static int downcase(int code) {
    return code >= ASCII ? downcaseAny(code) : isBetween('A', code, 'Z') ? code - 'A' + 'a' : code;
  }

  private static boolean isLetter(int code) {
    return code >= ASCII ? isAnyLetter(code) : isBetween('A', upcase(code), 'Z');
  }

  private static boolean isBetween(char first, int code, char last) {
    return Integer.compareUnsigned(code - first, last - first) <= 0;
  }

  @TruffleBoundary
  private static int upcaseAny(int code) {
    return Character.toUpperCase(code);
  }

  @TruffleBoundary
  private static int downcaseAny(int code) {
    return Character.toLowerCase(code);
  }

  @TruffleBoundary
  private static boolean isAnyLetter(int code) {
    return Character.isLetter(code);
  }
}
