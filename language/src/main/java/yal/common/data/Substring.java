package yal.common.data;

import java.util.Objects;
import yal.heap.Word;
import yal.runtime.Fault;
import yal.runtime.Indexed;
import yal.runtime.Machine;

/** The characters of a string from {@code start} up to {@code end}, not copied. */
public record Substring(Indexed string, int start, int end) {
  /** A bound that is NIL is the string's own. */
  public static Substring of(Machine machine, long word, long start, long end) {
    Indexed string = Indexed.of(machine.heap, word);
    if (string == null || !string.isString()) {
      throw Fault.of("{} is not a string", word);
    }
    int from = start == Word.NIL ? 0 : machine.numbers.toCount(start);
    int to = end == Word.NIL ? string.length() : machine.numbers.toCount(end);
    if (from > to || to > string.length()) {
      throw Fault.of("{} has no elements from " + from + " up to " + to, word);
    }
    return new Substring(string, from, to);
  }

  /** The index counts from the start of the whole string. */
  public int codeAt(int index) {
    return Word.characterCode(string.get(index));
  }

  public String text() {
    if (start == 0 && end == string.length()) {
      return Objects.requireNonNull(string.text());
    }
    StringBuilder text = new StringBuilder(end - start);
    for (int i = start; i < end; i++) {
      text.appendCodePoint(codeAt(i));
    }
    return text.toString();
  }
}
