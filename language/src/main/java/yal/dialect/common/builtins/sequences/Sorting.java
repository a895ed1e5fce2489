package yal.dialect.common.builtins.sequences;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;
import yal.values.Indexed;

/** SORT, as a merge sort of the elements' indexes. */
@SuppressWarnings("NullAway.Init")
public final class Sorting {
  private Sorting() {}

  @Builtin(
      names = "SORT STABLE-SORT",
      takes = "sequence predicate &key key",
      help = "Puts the elements in order, by changing the sequence. Equal ones keep their order.")
  static final class Sort extends KeywordBody {
    @Child private Matcher keyFunction;
    @Child private FunctionCaller predicate;

    // The slots that keep the two vectors alive.
    @CompilationFinal private int heldElements;
    @CompilationFinal private int heldKeys;

    @Override
    protected void declare() {
      heldElements = newSlot();
      heldKeys = newSlot();
    }

    @Override
    protected void link() {
      keyFunction = new Matcher(this);
      predicate = caller(2);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      int length = Sequences.length(context, get(first, 0));
      if (length < 2) {
        return get(first, 0);
      }
      LispArray elements = newVector(first, heldElements, length);
      Sequences.store(heap, elements, 0, get(first, 0), length);
      LispArray keys = elements;
      if (keyFunction.hasKey(first)) {
        keys = newVector(first, heldKeys, length);
        for (int i = 0; i < length; i++) {
          keys.setWord(heap, i, keyFunction.keyOf(frame, first, elements.get(i)));
        }
      }
      int[] order = indexes(length);
      int[] merged = new int[length];
      for (int run = 1; run < length; run *= 2) {
        mergeRuns(frame, first, keys.words(), run, order, merged);
        int[] spare = order;
        order = merged;
        merged = spare;
        LoopNode.reportLoopCount(this, length);
        TruffleSafepoint.poll(this);
      }
      return storeInOrder(get(first, 0), elements, order);
    }

    /** Merges each two neighbouring runs of that length. A collection updates the keys in place. */
    private void mergeRuns(
        VirtualFrame frame, int first, long[] keys, int run, int[] from, int[] to) {
      for (int next = 0; next < from.length; ) {
        int left = next;
        int middle = Math.min(left + run, from.length);
        int right = middle;
        int end = Math.min(middle + run, from.length);
        while (left < middle && right < end) {
          long rightIsLess =
              predicate.call(frame, get(first, 1), keys[from[right]], keys[from[left]]);
          to[next++] = rightIsLess != Word.NIL ? from[right++] : from[left++];
        }
        for (int rest = left < middle ? left : right; next < end; ) {
          to[next++] = from[rest++];
        }
      }
    }

    private LispArray newVector(int first, int slot, int length) {
      publish(first);
      LispArray vector = LispArray.ofZeros(heap, ElementType.T, length);
      set(first, slot, vector.word());
      return vector;
    }

    @TruffleBoundary
    private static int[] indexes(int length) {
      int[] indexes = new int[length];
      for (int i = 0; i < length; i++) {
        indexes[i] = i;
      }
      return indexes;
    }

    /** A list keeps its cells, as in CLISP, so a variable that holds it sees all the elements. */
    @TruffleBoundary
    private long storeInOrder(long sequence, LispArray elements, int[] order) {
      Indexed vector = Indexed.of(heap, sequence);
      long rest = sequence;
      for (int i = 0; i < order.length; i++) {
        if (vector == null ? !Word.isCell(rest) : i >= vector.size()) {
          throw Fault.of("{} has become shorter while it was being sorted", sequence)
              .signals("SIMPLE-ERROR");
        } else if (vector == null) {
          heap.setCar(rest, elements.get(order[i]));
          rest = heap.cdr(rest);
        } else {
          vector.set(i, elements.get(order[i]));
        }
      }
      return sequence;
    }
  }
}
