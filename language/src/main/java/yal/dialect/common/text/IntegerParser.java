package yal.dialect.common.text;

import yal.dialect.common.data.KeywordArguments;
import yal.dialect.common.data.Substring;
import yal.dialect.common.runtime.Call;
import yal.heap.Word;
import yal.values.Fault;

/** PARSE-INTEGER. */
public final class IntegerParser {
  /** So many digits fit in a fixnum, in any radix. */
  private static final int FEW_DIGITS = 11;

  private IntegerParser() {}

  /** Whether this is one of the standard's whitespace characters. */
  public static boolean isBlank(int code) {
    return code == ' ' || code == '\t' || code == '\n' || code == '\r' || code == '\f';
  }

  public static long parse(Call call) {
    KeywordArguments keywords = call.keywords(1, ":START", ":END", ":RADIX", ":JUNK-ALLOWED");
    Substring part = keywords.substring(call.get(0));
    int radix = requireRadix(keywords.get(":RADIX", Word.fixnum(10)));
    int start = afterBlanks(part, part.start());
    int sign = start < part.end() ? part.codeAt(start) : 0;
    int firstDigit = sign == '+' || sign == '-' ? start + 1 : start;
    int end = firstDigit;
    long small = 0;
    for (; end < part.end() && digit(part.codeAt(end), radix) >= 0; end++) {
      small = small * radix + digit(part.codeAt(end), radix);
    }
    boolean allowsJunk = keywords.get(":JUNK-ALLOWED") != Word.NIL;
    if (!allowsJunk && (end == firstDigit || afterBlanks(part, end) < part.end())) {
      return call.runtime.callBuiltin("%NO-INTEGER", call.get(0));
    }
    long value;
    if (end - firstDigit > FEW_DIGITS) {
      String digits = new Substring(part.string(), start, end).text();
      value = Numerals.rational(call.context.data, digits, radix);
    } else {
      value = end == firstDigit ? Word.NIL : Word.fixnum(sign == '-' ? -small : small);
    }
    return call.context.values.of(value, Word.fixnum(allowsJunk ? end : part.end()));
  }

  static boolean isRadix(long word) {
    return Word.isFixnum(word)
        && word >= Word.fixnum(Character.MIN_RADIX)
        && word <= Word.fixnum(Character.MAX_RADIX);
  }

  public static int requireRadix(long word) {
    if (!isRadix(word)) {
      throw Fault.of("{} is not a radix from 2 to 36", word == Word.UNBOUND ? Word.NIL : word);
    }
    return (int) Word.fixnumValue(word);
  }

  /** Its value, or -1. The digits of other scripts do not count. */
  private static int digit(int code, int radix) {
    return code <= 'z' ? Character.digit(code, radix) : -1;
  }

  private static int afterBlanks(Substring part, int from) {
    int index = from;
    while (index < part.end() && isBlank(part.codeAt(index))) {
      index++;
    }
    return index;
  }
}
