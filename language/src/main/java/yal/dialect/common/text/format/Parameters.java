package yal.dialect.common.text.format;

import java.math.BigInteger;
import java.util.List;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.LispString;

/** The values of a directive's parameters: numbers, characters, and NIL for those left out. */
final class Parameters {
  static final int MISSING = Integer.MIN_VALUE;
  static final Parameters NONE = new Parameters(new long[0]);

  /** Stand for a V and a #, which get their values at each use. */
  static final long NEXT_ARGUMENT = Word.UNBOUND;

  static final long ARGUMENT_COUNT = Word.T;

  private static final int LARGEST = 1_000_000;

  private final long[] words;

  Parameters(long[] words) {
    this.words = words;
  }

  /** Of each as it was written: a number, a quoted character, V, # or nothing. */
  static Parameters parse(List<String> written, char letter) {
    long[] words = new long[written.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = wordOf(written.get(i), letter);
    }
    return new Parameters(words);
  }

  private static long wordOf(String written, char letter) {
    return switch (written) {
      case "", "+", "-" -> Word.NIL;
      case "v", "V" -> NEXT_ARGUMENT;
      case "#" -> ARGUMENT_COUNT;
      default ->
          written.startsWith("'")
              ? Word.character(written.codePointAt(1))
              : integerOf(new BigInteger(written), letter);
    };
  }

  /** To a directive that does not need the exact value, a bignum is as the nearest fixnum. */
  static long integerOf(BigInteger value, char letter) {
    if (value.bitLength() < Long.SIZE && Word.fitsFixnum(value.longValue())) {
      return Word.fixnum(value.longValue());
    }
    if (letter == '^' || letter == '/' || (value.signum() > 0 && letter != '[')) {
      throw Directive.mistake("the parameter " + value + " is too large");
    }
    return Word.fixnum(value.signum() * (Long.MAX_VALUE / 2));
  }

  boolean dependOnArguments() {
    for (long word : words) {
      if (word == NEXT_ARGUMENT || word == ARGUMENT_COUNT) {
        return true;
      }
    }
    return false;
  }

  long[] copyWords() {
    return words.clone();
  }

  boolean has(int index) {
    return index < words.length && words[index] != Word.NIL;
  }

  long word(int index) {
    return words[index];
  }

  int size() {
    return words.length;
  }

  int number(int index, int otherwise) {
    if (has(index)
        && (!Word.isFixnum(words[index]) || Math.abs(Word.fixnumValue(words[index])) > LARGEST)) {
      throw Fault.of(
          "FORMAT: the parameter {} is not an integer of at most " + LARGEST, words[index]);
    }
    return has(index) ? (int) Word.fixnumValue(words[index]) : otherwise;
  }

  /** A number that is taken for zero if it is less. */
  int count(int index, int otherwise) {
    boolean isNegative = has(index) && Word.isFixnum(words[index]) && words[index] < 0;
    return isNegative ? 0 : number(index, otherwise);
  }

  /** A count that makes no text, and so may be of any size. */
  int limit(int index, int otherwise) {
    return has(index) && Word.isFixnum(words[index])
        ? Math.clamp(Word.fixnumValue(words[index]), 0, Integer.MAX_VALUE)
        : count(index, otherwise);
  }

  String character(int index, String otherwise) {
    return has(index) ? Character.toString(LispString.codeOf(words[index])) : otherwise;
  }

  /** The text, with as many of {@code pad} before it as make it {@code width} wide. */
  static String padded(String text, int width, String pad) {
    return text.length() >= width ? text : pad.repeat(width - text.length()) + text;
  }
}
