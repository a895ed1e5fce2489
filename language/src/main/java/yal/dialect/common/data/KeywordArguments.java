package yal.dialect.common.data;

import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The keyword arguments of a builtin, read in their slots. */
public final class KeywordArguments {
  private static final String PERMIT = ":ALLOW-OTHER-KEYS";

  private final YalContext context;
  private final int first;
  private final int end;

  /** Refuses arguments that are not in pairs, or whose keyword is not {@code known}. */
  public KeywordArguments(YalContext context, String owner, int first, int end, String... known) {
    this.context = context;
    this.first = first;
    this.end = end;
    if (end > first && (end - first) % 2 != 0) {
      throw Fault.of(
          ErrorCode.F3,
          "the keyword arguments of " + owner + " are not in pairs: {}",
          context.lists.ofSlots(first, end));
    }
    for (int slot = first; slot < end; slot += 2) {
      boolean isKnown = isAt(slot, PERMIT);
      for (String keyword : known) {
        isKnown |= isAt(slot, keyword);
      }
      if (!isKnown && get(PERMIT) == Word.NIL) {
        throw Fault.of(
            ErrorCode.F2, owner + " does not take the keyword {}", context.stack.get(slot));
      }
    }
  }

  /** The value after the first such keyword, or NIL. */
  public long get(String keyword) {
    return get(keyword, Word.NIL);
  }

  public long get(String keyword, long otherwise) {
    for (int slot = first; slot < end; slot += 2) {
      if (isAt(slot, keyword)) {
        return context.stack.get(slot + 1);
      }
    }
    return otherwise;
  }

  /** The part of the string between :START and :END. */
  public Substring substring(long string) {
    return Substring.of(context, string, get(":START", Word.UNBOUND), get(":END"));
  }

  private boolean isAt(int slot, String keyword) {
    long word = context.stack.get(slot);
    return Word.isSymbol(word) && context.symbols.get(word).name().equals(keyword);
  }
}
