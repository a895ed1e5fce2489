package yal.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;

/** Walking and building lists, with a clear error for what is dotted, circular or no list. */
public final class Lists {
  private final Heap heap;
  private final ValueStack stack;

  Lists(Heap heap) {
    this.heap = heap;
    stack = heap.stack();
  }

  /** CAR as a program sees it: that of NIL is NIL. */
  public long car(long list) {
    return hasMore(list) ? heap.car(list) : Word.NIL;
  }

  /** CDR as a program sees it: that of NIL is NIL. */
  public long cdr(long list) {
    return hasMore(list) ? heap.cdr(list) : Word.NIL;
  }

  /** True of a cell and false of NIL. Any other atom is an error. */
  public static boolean hasMore(long list) {
    if (Word.isCell(list)) {
      return true;
    }
    if (list != Word.NIL) {
      throw Fault.of("{} is not a list", list).expecting("LIST");
    }
    return false;
  }

  /** The test of a loop that has taken {@code steps} CDRs of {@code list} to reach {@code rest}. */
  public boolean continues(long list, long rest, int steps) {
    if (!Word.isCell(rest)) {
      if (rest != Word.NIL) {
        throw Fault.of(steps == 0 ? "{} is not a list" : "{} is a dotted list", list, rest)
            .expecting(1, "LIST");
      }
      return false;
    }
    if (steps > heap.pathLimit()) {
      throw circular(list);
    }
    return true;
  }

  public static Fault circular(long list) {
    return Fault.of("{} is a circular list", list).expecting("(SATISFIES LIST-LENGTH)");
  }

  public int length(long list) {
    int length = 0;
    for (long rest = list; continues(list, rest, length); rest = heap.cdr(rest)) {
      length++;
    }
    return length;
  }

  /** The last cell of a list, which may be dotted. */
  public long lastCell(long list) {
    long last = list;
    for (int steps = 0; Word.isCell(heap.cdr(last)) && continues(list, last, steps); steps++) {
      last = heap.cdr(last);
    }
    return last;
  }

  /** Makes a list of two. */
  public long of(long first, long second) {
    int held = stack.hold(first);
    long rest = heap.cons(second, Word.NIL);
    return heap.cons(stack.release(held), rest);
  }

  /** The list of the words in the slots from {@code first} up to {@code end}, below the top. */
  @TruffleBoundary
  public long ofSlots(int first, int end) {
    long list = Word.NIL;
    for (int slot = end - 1; slot >= first; slot--) {
      list = heap.cons(stack.get(slot), list);
    }
    return list;
  }

  /** Holds each element of a list on the stack, and returns how many there are. */
  @TruffleBoundary
  public int spread(long list) {
    int length = length(list);
    for (long rest = list; rest != Word.NIL; rest = heap.cdr(rest)) {
      stack.hold(heap.car(rest));
    }
    return length;
  }

  /** A copy of {@code front} that goes on with {@code back}. */
  @TruffleBoundary
  public long append(long front, long back) {
    int count = length(front);
    int rest = stack.hold(front);
    int tail = stack.hold(back);
    int copy = begin();
    for (int i = 0; i < count; i++) {
      add(copy, heap.car(stack.get(rest)));
      stack.set(rest, heap.cdr(stack.get(rest)));
    }
    endWith(copy, stack.get(tail));
    stack.release(rest);
    return stack.get(copy);
  }

  /** APPEND of the lists in so many slots, from {@code first} on. */
  public long appendAll(int first, int count) {
    long joined = count == 0 ? Word.NIL : stack.get(first + count - 1);
    for (int i = count - 2; i >= 0; i--) {
      joined = stack.get(first + i) == Word.NIL ? joined : append(stack.get(first + i), joined);
    }
    return joined;
  }

  /** The same for NCONC, which allocates nothing. */
  public long nconc(int first, int count) {
    long joined = count == 0 ? Word.NIL : stack.get(first + count - 1);
    for (int i = count - 2; i >= 0; i--) {
      long front = stack.get(first + i);
      if (hasMore(front)) {
        heap.replaceCdr(lastCell(front), joined);
        joined = front;
      }
    }
    return joined;
  }

  /** The first {@code count} elements of a list backwards, in front of {@code back}. */
  @TruffleBoundary
  public long reverseOnto(long list, int count, long back) {
    int rest = stack.hold(list);
    long reversed = back;
    for (int i = 0; i < count; i++) {
      long cell = stack.get(rest);
      stack.set(rest, heap.cdr(cell));
      reversed = heap.cons(heap.car(cell), reversed);
    }
    stack.release(rest);
    return reversed;
  }

  /** Starts a list that grows at its end, in two slots at the top of the stack. */
  public int begin() {
    int builder = stack.hold(Word.NIL);
    stack.hold(Word.NIL);
    return builder;
  }

  /** Adds an element to the list that {@link #begin} started, and returns its cell. */
  public long add(int builder, long element) {
    long cell = heap.cons(element, Word.NIL);
    endWith(builder, cell);
    stack.set(builder + 1, cell);
    return cell;
  }

  /**
   * Makes the cells of {@code list} part of the list that {@link #begin} started, as NCONC does.
   */
  public void join(int builder, long list) {
    if (hasMore(list)) {
      long last = lastCell(list);
      if (stack.get(builder + 1) == Word.NIL) {
        stack.set(builder, list);
      } else {
        heap.replaceCdr(stack.get(builder + 1), list);
      }
      stack.set(builder + 1, last);
    }
  }

  /** Makes {@code tail} the rest of the list that {@link #begin} started. */
  public void endWith(int builder, long tail) {
    long last = stack.get(builder + 1);
    if (last == Word.NIL) {
      stack.set(builder, tail);
    } else {
      heap.setCdr(last, tail);
    }
  }

  /** Returns the list that {@link #begin} started, and releases its slots. */
  public long finish(int builder) {
    return stack.release(builder);
  }
}
