package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.math.BigInteger;
import yal.builtins.numbers.NumberFunction;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Numbers;

/** Integers as rows of bits, in two's complement. A byte is a pair of a size and a position. */
public final class BitFunctions {
  /** The bits of a fixnum, without its sign. */
  private static final int FIXNUM_BITS = Long.SIZE - 2;

  private BitFunctions() {}

  @Builtin(names = "LOGNOT", takes = "integer", help = "The integer with each bit changed.")
  abstract static class Lognot extends NumberFunction {
    @Specialization(guards = "isFixnum(n)")
    long small(long n) {
      return Word.fixnum(~Word.fixnumValue(n));
    }

    @Fallback
    long any(VirtualFrame frame, long n) {
      publishTop(frame);
      return large(n);
    }

    @TruffleBoundary
    private long large(long n) {
      return context.numbers.integer(context.numbers.toInteger(n).not());
    }
  }

  @Builtin(names = "LOGTEST", takes = "a b", help = "Whether some bit is set in both integers.")
  @Primitive(inert = true)
  abstract static class Logtest extends SubrBody.Binary {
    @Specialization(guards = "areFixnums(a, b)")
    long small(long a, long b) {
      return Word.truth((a & b) != 0);
    }

    @Fallback
    @TruffleBoundary
    long any(long a, long b) {
      return Word.truth(
          context.numbers.toInteger(a).and(context.numbers.toInteger(b)).signum() != 0);
    }
  }

  @Builtin(names = "LOGBITP", takes = "index integer", help = "Whether that bit is set.")
  @Primitive(inert = true)
  abstract static class Logbitp extends SubrBody.Binary {
    @Specialization(guards = {"areFixnums(index, n)", "index >= 0"})
    long small(long index, long n) {
      long place = Math.min(Word.fixnumValue(index), FIXNUM_BITS);
      return Word.truth(((Word.fixnumValue(n) >> place) & 1) != 0);
    }

    @Fallback
    @TruffleBoundary
    long any(long index, long n) {
      int place = context.numbers.toCount(index);
      return Word.truth(context.numbers.toInteger(n).testBit(place));
    }
  }

  @Builtin(
      names = "LOGCOUNT",
      takes = "integer",
      help = "How many of its bits differ from the sign.")
  @Primitive(inert = true)
  abstract static class Logcount extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)")
    long small(long n) {
      return Word.fixnum(Long.bitCount(unlikeSign(n)));
    }

    @Fallback
    @TruffleBoundary
    long any(long n) {
      return Word.fixnum(context.numbers.toInteger(n).bitCount());
    }
  }

  @Builtin(
      names = "INTEGER-LENGTH",
      takes = "integer",
      help = "How many bits it needs, without the sign.")
  @Primitive(inert = true)
  abstract static class IntegerLength extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)")
    long small(long n) {
      return Word.fixnum(Long.SIZE - Long.numberOfLeadingZeros(unlikeSign(n)));
    }

    @Fallback
    @TruffleBoundary
    long any(long n) {
      return Word.fixnum(context.numbers.toInteger(n).bitLength());
    }
  }

  @Builtin(names = "LDB", takes = "byte integer", help = "Those bits of the integer.")
  @Primitive
  abstract static class Ldb extends SubrBody.Binary {
    @Specialization
    long load(VirtualFrame frame, long field, long n) {
      int size = context.numbers.toCount(heap.car(requireByte(field)));
      int position = context.numbers.toCount(heap.cdr(field));
      if (Word.isFixnum(n) && size <= FIXNUM_BITS) {
        long shifted = Word.fixnumValue(n) >> Math.min(position, FIXNUM_BITS);
        return Word.fixnum(shifted & ((1L << size) - 1));
      }
      publishTop(frame);
      return large(size, position, n);
    }

    @TruffleBoundary
    private long large(int size, int position, long n) {
      BigInteger shifted = context.numbers.toInteger(n).shiftRight(position);
      return context.numbers.integer(lowBits(context.numbers, shifted, size));
    }
  }

  @Builtin(
      names = "DPB",
      takes = "bits byte integer",
      help = "The integer with those bits replaced.")
  abstract static class Dpb extends SubrBody.Variadic {
    @Specialization
    long deposit(int first) {
      long bits = stack.get(first);
      long field = requireByte(stack.get(first + 1));
      long n = stack.get(first + 2);
      int size = context.numbers.toCount(heap.car(field));
      int position = context.numbers.toCount(heap.cdr(field));
      if (Word.areFixnums(bits, n) && (long) size + position <= FIXNUM_BITS) {
        long mask = Word.fixnum((1L << size) - 1) << position;
        return (n & ~mask) | ((bits << position) & mask);
      }
      return large(bits, size, position, n);
    }

    @TruffleBoundary
    private long large(long bits, int size, int position, long n) {
      Numbers numbers = context.numbers;
      BigInteger old = numbers.toInteger(n);
      BigInteger changes =
          lowBits(numbers, numbers.toInteger(bits).xor(old.shiftRight(position)), size);
      numbers.requireSize(changes.signum() == 0 ? 0 : (double) changes.bitLength() + position);
      return numbers.integer(old.xor(changes.shiftLeft(position)));
    }
  }

  private static long requireByte(long field) {
    if (!Word.isCell(field)) {
      throw Fault.of("{} is not a byte, as BYTE makes them", field);
    }
    return field;
  }

  /** May collect. */
  private static BigInteger lowBits(Numbers numbers, BigInteger n, int size) {
    if (n.signum() >= 0 && n.bitLength() <= size) {
      return n;
    }
    numbers.requireSize(size);
    return n.and(BigInteger.ONE.shiftLeft(size).subtract(BigInteger.ONE));
  }

  private static long unlikeSign(long fixnum) {
    return fixnum < 0 ? ~Word.fixnumValue(fixnum) : Word.fixnumValue(fixnum);
  }
}
