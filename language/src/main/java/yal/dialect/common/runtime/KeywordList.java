package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The keywords that a function takes. */
public final class KeywordList {
  public static final int MISSING = -1;

  private final CommonRuntime runtime;
  private final String owner;
  private final long[] keywords;
  private final boolean allowsOthers;

  /** Something else must keep the keywords alive. The owner is the function's name. */
  public KeywordList(CommonRuntime runtime, String owner, long[] keywords, boolean allowsOthers) {
    this.runtime = runtime;
    this.owner = owner;
    this.keywords = keywords;
    this.allowsOthers = allowsOthers;
  }

  public int count() {
    return keywords.length;
  }

  public long get(int index) {
    return keywords[index];
  }

  /**
   * For each keyword, the number of the argument that is its value, or {@link #MISSING}. Null
   * unless the arguments from {@code from} on are pairs whose keywords are constant and known.
   *
   * @param constants the arguments' values, with UNBOUND for those that are no constants
   */
  public int @Nullable [] resolve(long[] constants, int from) {
    int[] places = new int[keywords.length];
    Arrays.fill(places, MISSING);
    if (constants.length > from && (constants.length - from) % 2 != 0) {
      return null;
    }
    // Backwards, since the first of two values counts.
    for (int i = constants.length - 2; i >= from; i -= 2) {
      boolean isKnown = false;
      for (int k = 0; k < keywords.length; k++) {
        isKnown |= keywords[k] == constants[i];
        places[k] = keywords[k] == constants[i] ? i + 1 : places[k];
      }
      if (!isKnown) {
        return null;
      }
    }
    return places;
  }

  /**
   * Checks the arguments in the slots from {@code first} up to {@code end}, and stores each
   * keyword's value or UNBOUND from the slot {@code to} on, which is not below {@code end}.
   */
  @TruffleBoundary
  public void spread(int first, int end, int to) {
    check(first, end);
    for (int k = 0; k < keywords.length; k++) {
      runtime.stack.set(to + k, find(first, end, keywords[k]));
    }
  }

  /** Refuses arguments that are not in pairs, or whose keywords are not known. */
  public void check(int first, int end) {
    if (end > first && (end - first) % 2 != 0) {
      runtime.stack.setTop(end);
      throw Fault.of(
          ErrorCode.F3,
          "the keyword arguments of " + owner + " are not in pairs: {}",
          runtime.context.lists.ofSlots(first, end));
    }
    for (int slot = first; slot < end && !allowsOthers; slot += 2) {
      long keyword = runtime.stack.get(slot);
      if (!isKnown(keyword) && !isExcused(first, end, keyword)) {
        throw Fault.of(ErrorCode.F2, owner + " does not take the keyword {}", keyword);
      }
    }
  }

  private long find(int first, int end, long keyword) {
    for (int slot = first; slot < end; slot += 2) {
      if (runtime.stack.get(slot) == keyword) {
        return runtime.stack.get(slot + 1);
      }
    }
    return Word.UNBOUND;
  }

  private boolean isKnown(long keyword) {
    for (long known : keywords) {
      if (known == keyword) {
        return true;
      }
    }
    return false;
  }

  private boolean isExcused(int first, int end, long keyword) {
    long permit = runtime.symbol(":ALLOW-OTHER-KEYS");
    long value = find(first, end, permit);
    return keyword == permit || (value != Word.UNBOUND && value != Word.NIL);
  }
}
