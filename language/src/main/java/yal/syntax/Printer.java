package yal.syntax;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.LispData;
import yal.values.LispString;
import yal.values.Symbol;

/**
 * Writes values as text, without recursion and without allocating cells. A circular structure is
 * written with labels: {@code #1=(A . #1#)}.
 */
public final class Printer {
  /** The width at which no value is broken. */
  public static final int ONE_LINE = Integer.MAX_VALUE;

  private static final int BRIEF_LENGTH = 72;

  final LispData data;
  public final Notation notation;
  private final Heap heap;

  public Printer(LispData data, Notation notation) {
    this.notation = notation;
    this.data = data;
    heap = data.heap;
  }

  /**
   * Hands the text of {@code value} to {@code sink} in pieces.
   *
   * @param readably whether strings and odd names are quoted so that they read back
   */
  @TruffleBoundary
  public void print(long value, boolean readably, Consumer<String> sink) {
    new Printing(this, value, readably).send(sink);
  }

  /** The text of {@code value} in lines of {@code width}, or null if it is too long to lay out. */
  @TruffleBoundary
  public @Nullable String fold(long value, boolean readably, int width) {
    return new Printing(this, value, readably).fold(width);
  }

  /** Prints a value of the top level, laid out if the console has a width. */
  public void show(long value, Console console) {
    String folded = console.width() == ONE_LINE ? null : fold(value, true, console.width());
    if (folded == null) {
      print(value, true, console::write);
    } else {
      console.write(folded);
    }
  }

  /** Whether the value has a part that the program prints, or is one. */
  @TruffleBoundary
  public boolean needsPrinters(long value) {
    return new Printing(this, value, true, null).needsPrinters;
  }

  /** The start of the text of {@code value}, for a message. */
  @TruffleBoundary
  public String brief(long value) {
    return upTo(BRIEF_LENGTH, value, true);
  }

  /** The same, of a value that has been printed already. */
  public static String brief(String text) {
    return text.length() <= BRIEF_LENGTH ? text : text.substring(0, BRIEF_LENGTH) + "...";
  }

  /** The text of {@code value}, cut after about {@code length} characters. */
  @TruffleBoundary
  public String upTo(int length, long value, boolean readably) {
    Printing printing = new Printing(this, value, readably);
    boolean finished = printing.writeUpTo(length);
    StringBuilder text = printing.text;
    if (finished && text.length() / 2 <= length) {
      return text.toString();
    }
    return text.substring(0, Math.min(length, text.length())) + "...";
  }

  /** The text of anything but a cell. */
  public String atom(long word, boolean readably) {
    String own = notation.ofAtom(word, readably);
    if (own != null) {
      return own;
    }
    if (Word.isSymbol(word)) {
      Symbol symbol = data.symbols.get(word);
      return readably && data.symbols.isInterned(symbol)
          ? notation.ofName(symbol.name())
          : symbol.name();
    }
    if (Word.isFixnum(word)) {
      return Long.toString(Word.fixnumValue(word));
    }
    if (Word.isNumber(word)) {
      return data.numbers.isFloat(word)
          ? notation.ofFloat(data.numbers.toDouble(word))
          : data.numbers.toInteger(word).toString();
    }
    String text = LispString.intactText(heap, word);
    if (text == null) {
      return "#<" + heap.object(word) + ">";
    }
    return readably ? quoted(text) : text;
  }

  /** A string as the reader takes it. */
  public static String quoted(String text) {
    return enclosed('"', text);
  }

  public static String enclosed(char delimiter, String text) {
    StringBuilder enclosed = new StringBuilder(text.length() + 2).append(delimiter);
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == delimiter || next == '\\') {
        enclosed.append('\\');
      }
      enclosed.append(next);
    }
    return enclosed.append(delimiter).toString();
  }
}
