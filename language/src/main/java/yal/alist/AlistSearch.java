package yal.alist;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.Map;
import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.IntList;

/**
 * Finds a name's pair in an a-list that is in cells.
 *
 * <p>The a-list of a closure made deep in a recursion is as long as the recursion is deep. So a
 * long search leaves its result at milestones on the way, where the next search picks it up. That
 * is only done in cells that {@link AlistBuilder} made, since changes to those are noticed.
 */
final class AlistSearch implements RootSet {
  private static final int SHORT_SEARCH = 12;
  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int ONE_IN_SIXTEEN = Integer.MAX_VALUE / 8;

  private final Heap heap;
  private final IntList milestones = new IntList();
  private Map<Long, Long> shortcuts = new HashMap<>();

  AlistSearch(Heap heap) {
    this.heap = heap;
  }

  /** The first pair whose CAR is {@code name}, or NIL. */
  long find(long alist, long name) {
    long rest = alist;
    for (int i = 0; i < SHORT_SEARCH && rest != Word.NIL; i++) {
      long pair = firstPair(rest);
      if (heap.car(pair) == name) {
        return pair;
      }
      rest = heap.cdr(rest);
    }
    return rest == Word.NIL ? Word.NIL : findFar(rest, name);
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (!shortcuts.isEmpty()) {
      shortcuts = new HashMap<>();
    }
  }

  @TruffleBoundary
  private long findFar(long alist, long name) {
    long rest = alist;
    for (int steps = heap.pathLimit(); steps > 0; steps--) {
      if (Word.isAlistCell(rest) && heap.alistsAreUnedited()) {
        rest = skipOtherNames(rest, name);
      }
      if (rest == Word.NIL) {
        return Word.NIL;
      }
      long pair = firstPair(rest);
      if (heap.car(pair) == name) {
        return pair;
      }
      rest = heap.cdr(rest);
    }
    throw Fault.of("the a-list is circular");
  }

  private long skipOtherNames(long alist, long name) {
    milestones.clear();
    long rest = alist;
    while (Word.isAlistCell(rest) && heap.car(firstPair(rest)) != name) {
      if (isMilestone(Word.index(rest))) {
        Long shortcut = shortcuts.get(key(Word.index(rest), name));
        if (shortcut != null) {
          rest = shortcut;
          break;
        }
        milestones.add(Word.index(rest));
      }
      rest = heap.cdr(rest);
    }
    for (int i = 0; i < milestones.size(); i++) {
      shortcuts.put(key(milestones.get(i), name), rest);
    }
    return rest;
  }

  private long firstPair(long alist) {
    if (!Word.isCell(alist)) {
      throw Fault.of("the a-list ends in {} and not in NIL", alist);
    }
    long pair = heap.car(alist);
    if (!Word.isCell(pair)) {
      throw Fault.of("the a-list holds {}, which is not a pair", pair);
    }
    return pair;
  }

  /** Chosen by address, so that searches from different starts agree on them. */
  private static boolean isMilestone(int address) {
    return Integer.compareUnsigned(address * GOLDEN_RATIO, ONE_IN_SIXTEEN) < 0;
  }

  private static long key(int address, long name) {
    return (long) Word.index(name) * Integer.MAX_VALUE + address;
  }
}
