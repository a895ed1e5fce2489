package yal.dialect.common.data;

import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.LispString;

/** The characters of a string from {@code start} up to {@code end}, not copied. */
public record Substring(LispString string, int start, int end) {
  /** A start that is UNBOUND, or an end that is NIL, is the string's own. */
  public static Substring of(YalContext context, long word, long start, long end) {
    LispString string = LispString.of(context.heap, word);
    if (string == null) {
      throw Fault.of("{} is not a string", word).expecting("STRING");
    }
    int from = Sequences.start(context, start);
    return new Substring(string, from, Sequences.end(context, string, from, end));
  }

  /** The index counts from the start of the whole string. */
  public int codeAt(int index) {
    return string.code(index);
  }

  public String text() {
    return start == 0 && end == string.length() ? string.text() : string.text(start, end);
  }
}
