package yal.interop;

import yal.heap.Word;
import yal.library.Library;

/** Lisp values as other languages see them. */
public final class Values {
  private Values() {}

  /** A number as a number, and anything else as its printed text. */
  public static Object export(Library library, long word) {
    if (Word.isFixnum(word)) {
      return Word.fixnumValue(word);
    }
    return library.kernel.printer.brief(word);
  }
}
