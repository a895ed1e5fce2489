package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Sequences;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Indexed;
import yal.values.Lists;

/** The indexes of the elements that are to be removed or replaced, and what is then done. */
final class Selection {
  /** Short sequences need no more than this. */
  private long firstBits;

  private @Nullable BitSet others;
  private int origin;
  private int count;

  void add(int index) {
    count++;
    if (index < Long.SIZE) {
      firstBits |= 1L << index;
    } else {
      addOther(index);
    }
  }

  int count() {
    return count;
  }

  /** A new sequence of the others. May collect. */
  @TruffleBoundary
  long without(YalContext context, long sequence) {
    Heap heap = context.heap;
    ValueStack stack = context.stack;
    int length = Sequences.length(context, sequence);
    int rest = stack.hold(sequence);
    if (Sequences.isList(sequence)) {
      int list = context.lists.begin();
      for (int i = 0; i < length; i++) {
        long cell = stack.get(rest);
        stack.set(rest, heap.cdr(cell));
        if (!has(i)) {
          context.lists.add(list, heap.car(cell));
        }
      }
      return context.lists.finish(list);
    }
    int kept = 0;
    for (int i = 0; i < length; i++) {
      kept += has(i) ? 0 : 1;
    }
    Indexed source = Sequences.vector(heap, sequence);
    Indexed copy = source.newVector(kept);
    for (int i = 0, next = 0; i < length; i++) {
      if (!has(i)) {
        copy.set(next++, source.get(i));
      }
    }
    return copy.word();
  }

  /** The same by changing a list, or a vector that has a fill pointer. */
  @TruffleBoundary
  long unlink(YalContext context, long sequence) {
    if (!Sequences.isList(sequence)) {
      Indexed vector = Sequences.vector(context.heap, sequence);
      return vector.hasFillPointer() ? closeUp(vector) : without(context, sequence);
    }
    Heap heap = context.heap;
    long list = sequence;
    long previous = Word.NIL;
    long rest = sequence;
    for (int i = 0, left = count; left > 0 && Lists.hasMore(rest); i++, rest = heap.cdr(rest)) {
      if (!has(i)) {
        previous = rest;
      } else if (previous == Word.NIL) {
        list = heap.cdr(rest);
      } else {
        heap.setCdr(previous, heap.cdr(rest));
      }
      left -= has(i) ? 1 : 0;
    }
    return list;
  }

  /** Stores the value in these elements, none of which is before {@code start}. */
  @TruffleBoundary
  long store(Heap heap, long sequence, int start, long value) {
    int left = count;
    if (!Sequences.isList(sequence)) {
      Indexed vector = Sequences.vector(heap, sequence);
      for (int i = start; left > 0 && i < vector.size(); i++) {
        if (has(i)) {
          vector.set(i, value);
          left--;
        }
      }
      return sequence;
    }
    long rest = sequence;
    for (int i = 0; left > 0 && Lists.hasMore(rest); i++, rest = heap.cdr(rest)) {
      if (has(i)) {
        heap.setCar(rest, value);
        left--;
      }
    }
    return sequence;
  }

  @TruffleBoundary
  private long closeUp(Indexed vector) {
    int kept = 0;
    for (int i = 0; i < vector.length(); i++) {
      if (!has(i)) {
        vector.set(kept++, vector.get(i));
      }
    }
    vector.setFillPointer(kept);
    return vector.word();
  }

  private boolean has(int index) {
    return index < Long.SIZE
        ? (firstBits >>> index & 1) != 0
        : others != null && others.get(key(index));
  }

  /** Counted from the first index that was added, so that a part of a long vector costs little. */
  private int key(int index) {
    return index >= origin ? 2 * (index - origin) : 2 * (origin - index) - 1;
  }

  @TruffleBoundary
  private void addOther(int index) {
    if (others == null) {
      others = new BitSet();
      origin = index;
    }
    others.set(key(index));
  }
}
