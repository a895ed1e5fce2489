package yal.builtins.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Arithmetic;
import yal.values.Complexes;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Gcd;
import yal.values.Numbers;
import yal.values.Ratio;

/** Powers, conversions and bits. */
public final class Mathematics {
  private Mathematics() {}

  @Builtin(names = "EXPT", takes = "base exponent", help = "The base to the power of the exponent.")
  @Primitive
  @ImportStatic(Arithmetic.class)
  abstract static class Expt extends SubrBody.Binary {
    @Specialization(guards = "hasSmallPower(base, exponent)")
    long small(long base, long exponent) {
      return Arithmetic.smallPower(base, exponent);
    }

    @Fallback
    long any(VirtualFrame frame, long base, long exponent) {
      publishTop(frame);
      return context.arithmetic.power(base, exponent);
    }
  }

  @Builtin(names = "ABS", takes = "number", help = "The number without its sign.")
  abstract static class Abs extends NumberFunction {
    @Specialization(guards = "isFixnum(n)", rewriteOn = ArithmeticException.class)
    long small(long n) {
      return n < 0 ? Math.subtractExact(0, n) : n;
    }

    @Specialization(guards = "isSmallFloat(n)")
    long ofDouble(long n) {
      return Word.smallFloat(Math.abs(Word.smallFloatValue(n)));
    }

    @Specialization(guards = "isSingleFloat(n)")
    long ofSingle(long n) {
      return Word.singleFloat(Math.abs(Word.singleFloatValue(n)));
    }

    @Specialization(guards = "isComplex(n)")
    long ofComplex(VirtualFrame frame, long n) {
      Complexes complexes = context.arithmetic.complexes;
      long x = complexes.realPart(n);
      long y = complexes.imaginaryPart(n);
      if (Word.isSmallFloat(x) && Word.isSmallFloat(y)) {
        return floating(
            frame, Complexes.smallHypot(Word.smallFloatValue(x), Word.smallFloatValue(y)));
      }
      if (Word.isSingleFloat(x)) {
        return Numbers.single(
            Complexes.smallHypot(Word.singleFloatValue(x), Word.singleFloatValue(y)));
      }
      publishTop(frame);
      return complexes.abs(n);
    }

    @Specialization(
        guards = {"!isSmallFloat(n)", "!isSingleFloat(n)", "!isComplex(n)"},
        replaces = "small")
    long any(VirtualFrame frame, long n) {
      if (Word.isFixnum(n) && n != Long.MIN_VALUE) {
        return Math.abs(n);
      }
      publishTop(frame);
      return context.arithmetic.sign(n) < 0 ? context.arithmetic.subtract(Word.fixnum(0), n) : n;
    }
  }

  @Builtin(names = "SQRT", takes = "number", help = "The square root, as a float.")
  abstract static class Sqrt extends NumberFunction {
    @Specialization
    long sqrt(VirtualFrame frame, long n) {
      double value = context.numbers.toDouble(n);
      if (value < 0) {
        throw Fault.of(ErrorCode.I2, "{} is negative and has no square root", n);
      }
      return floating(frame, Math.sqrt(value));
    }
  }

  @Builtin(names = "FLOAT", takes = "number", help = "The float nearest to the number.")
  abstract static class ToFloat extends NumberFunction {
    @Specialization
    long toFloat(VirtualFrame frame, long n) {
      return floating(frame, context.numbers.toDouble(n));
    }
  }

  @Builtin(names = "FIX", takes = "number", help = "The integer part of the number.")
  abstract static class Fix extends NumberFunction {
    @Specialization(guards = "hasSmallIntegerPart(n)")
    long small(long n) {
      return Word.fixnum((long) Word.smallFloatValue(n));
    }

    @Fallback
    long any(VirtualFrame frame, long n) {
      publishTop(frame);
      return context.numbers.isInteger(n) ? n : truncated(context.numbers.toRatio(n));
    }

    static boolean hasSmallIntegerPart(long n) {
      return Word.isSmallFloat(n) && Word.fitsFixnum((long) Word.smallFloatValue(n));
    }

    @TruffleBoundary
    private long truncated(Ratio value) {
      return context.numbers.integer(value.numerator().divide(value.denominator()));
    }
  }

  @Builtin(names = "GCD", takes = "integers...", help = "The greatest common divisor.")
  abstract static class GreatestDivisor extends Calculation.Operation {
    GreatestDivisor() {
      super(0);
    }

    @Specialization(guards = "areFixnums(a, b)")
    long small(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return context.numbers.integer(Gcd.of(Word.fixnumValue(a), Word.fixnumValue(b)));
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return combine(context.numbers, a, b, Gcd::of);
    }
  }

  @Builtin(
      names = "LOGAND",
      takes = "integers...",
      help = "The bits that are set in all of the integers.")
  abstract static class Logand extends Calculation.Operation {
    Logand() {
      super(-1);
    }

    @Specialization(guards = "areFixnums(a, b)")
    long small(long a, long b) {
      return a & b;
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return combine(context.numbers, a, b, BigInteger::and);
    }
  }

  @Builtin(
      names = "LOGOR",
      takes = "integers...",
      help = "The bits that are set in any of the integers.")
  abstract static class Logor extends Calculation.Operation {
    Logor() {
      super(0);
    }

    @Specialization(guards = "areFixnums(a, b)")
    long small(long a, long b) {
      return a | b;
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return combine(context.numbers, a, b, BigInteger::or);
    }
  }

  @Builtin(
      names = "LOGXOR",
      takes = "integers...",
      help = "The bits that are set in an odd number of the integers.")
  abstract static class Logxor extends Calculation.Operation {
    Logxor() {
      super(0);
    }

    @Specialization(guards = "areFixnums(a, b)")
    long small(long a, long b) {
      return a ^ b;
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return combine(context.numbers, a, b, BigInteger::xor);
    }
  }

  @Builtin(
      names = "LEFTSHIFT",
      takes = "integer places",
      help = "The integer's bits moved to the left, or to the right if places is negative.")
  @Primitive
  abstract static class Leftshift extends SubrBody.Binary {
    @Specialization(guards = "staysSmall(n, places)")
    long small(long n, long places) {
      long by = Word.fixnumValue(places);
      return Word.fixnum(by < 0 ? Word.fixnumValue(n) >> -by : Word.fixnumValue(n) << by);
    }

    @Fallback
    long any(VirtualFrame frame, long n, long places) {
      publishTop(frame);
      return shift(n, places);
    }

    static boolean staysSmall(long n, long places) {
      long by = Word.fixnumValue(places);
      return Word.areFixnums(n, places)
          && Math.abs(by) < Long.SIZE
          && (by < 0 || n << by >> by == n);
    }

    @TruffleBoundary
    private long shift(long n, long places) {
      BigInteger value = context.numbers.toInteger(n);
      double by = context.numbers.toInteger(places).doubleValue();
      if (value.signum() == 0) {
        return n;
      }
      context.numbers.requireSize(value.bitLength() + by);
      return context.numbers.integer(value.shiftLeft((int) Math.max(by, -Integer.MAX_VALUE)));
    }
  }

  @TruffleBoundary
  private static long combine(Numbers numbers, long a, long b, BinaryOperator<BigInteger> bits) {
    return numbers.integer(bits.apply(numbers.toInteger(a), numbers.toInteger(b)));
  }
}
