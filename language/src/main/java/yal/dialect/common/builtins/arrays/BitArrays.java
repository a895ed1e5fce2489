package yal.dialect.common.builtins.arrays;

import java.util.Arrays;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Heap;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Displacement;
import yal.values.Fault;

/** Logic on whole arrays of bits. */
public final class BitArrays {
  private BitArrays() {}

  @Builtin(
      names =
          "BIT-AND BIT-IOR BIT-XOR BIT-EQV BIT-NAND BIT-NOR BIT-ANDC1 BIT-ANDC2 BIT-ORC1 BIT-ORC2",
      takes = "a b [result]",
      help = "LOGAND and its kin on each bit of two arrays. The result is as in BIT-NOT.")
  static final class Combine extends Routine {
    @Override
    protected long run(Call call) {
      int table =
          switch (call.name) {
            case "BIT-AND" -> 0b1000;
            case "BIT-IOR" -> 0b1110;
            case "BIT-XOR" -> 0b0110;
            case "BIT-EQV" -> 0b1001;
            case "BIT-NAND" -> 0b0111;
            case "BIT-NOR" -> 0b0001;
            case "BIT-ANDC1" -> 0b0010;
            case "BIT-ANDC2" -> 0b0100;
            case "BIT-ORC1" -> 0b1011;
            default -> 0b1101;
          };
      return combine(call.heap, table, call.get(0), call.get(1), call.get(2));
    }
  }

  @Builtin(
      names = "BIT-NOT",
      takes = "bits [result]",
      help = "LOGNOT of each bit, in a new array, in the result, or for T in the first argument.")
  static final class Invert extends Routine {
    @Override
    protected long run(Call call) {
      return combine(call.heap, 0b0001, call.get(0), call.get(0), call.get(1));
    }
  }

  /** Bit number {@code 2a + b} of the table is the result for the bits a and b. */
  private static long combine(Heap heap, int table, long first, long second, long result) {
    LispArray a = LispArray.of(heap, first);
    if (a == null || a.element != ElementType.BIT) {
      throw Fault.wrongType(first, "(ARRAY BIT)");
    }
    LispArray b = shapedLike(heap, a, second);
    LispArray target =
        result == Word.NIL ? null : result == Word.T ? a : shapedLike(heap, a, result);
    // A displaced target may overlap an argument, so it gets the bits only once all are known.
    boolean isDirect =
        target != null && !target.isDisplaced() && !a.isDisplaced() && !b.isDisplaced();
    LispArray combined =
        target != null && isDirect
            ? target
            : LispArray.ofZeros(heap, ElementType.BIT, a.dimensions());
    if (a.size() > 0) {
      combine(
          table,
          Displacement.find(a, 0, a.size()),
          Displacement.find(b, 0, b.size()),
          combined.words());
    }
    if (target == null || isDirect) {
      return combined.word();
    }
    target.copy(combined, 0, 0, a.size());
    return target.word();
  }

  /** Works on the words as they are, without branches, so that Java can do several at once. */
  private static void combine(int table, Displacement.Run a, Displacement.Run b, long[] result) {
    long neither = Word.fixnum(table & 1);
    long onlyB = Word.fixnum(table >> 1 & 1);
    long onlyA = Word.fixnum(table >> 2 & 1);
    long both = Word.fixnum(table >> 3 & 1);
    long[] left = a.holder().words();
    long[] right = b.holder().words();
    int leftStart = a.start();
    int rightStart = b.start();
    for (int i = 0; i < result.length; i++) {
      long x = left[leftStart + i];
      long y = right[rightStart + i];
      result[i] = (neither & ~x & ~y) | (onlyB & ~x & y) | (onlyA & x & ~y) | (both & x & y);
    }
  }

  private static LispArray shapedLike(Heap heap, LispArray model, long word) {
    LispArray array = LispArray.of(heap, word);
    if (array == null
        || array.element != ElementType.BIT
        || !Arrays.equals(array.dimensions(), model.dimensions())) {
      throw Fault.wrongType(word, "(ARRAY BIT " + model.writtenDimensions() + ")");
    }
    return array;
  }
}
