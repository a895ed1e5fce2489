package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Arithmetic;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Numbers;
import yal.values.Ratio;

/**
 * Powers, roots and logarithms of any numbers. As in CLISP, exact arguments give an exact result
 * where there is one. Making a result may collect.
 */
final class Powers {
  private static final long ZERO = Word.fixnum(0);
  private static final long ONE = Word.fixnum(1);
  private static final int HIGHEST_EXACT_ROOT = 64;
  private static final int LONGEST_EXACT_ROOT = 1000;

  private Powers() {}

  @TruffleBoundary
  static long sqrt(YalContext context, long n) {
    Numbers numbers = context.numbers;
    Ratio root = numbers.isFloat(n) ? null : exactRoot(numbers.toRatio(n), 2);
    return root != null
        ? numbers.rational(root)
        : inexact(context, "SQRT", n, n, Math.sqrt(numbers.toDouble(n)));
  }

  @TruffleBoundary
  static long expt(YalContext context, long base, long exponent) {
    Numbers numbers = context.numbers;
    int sign = context.arithmetic.sign(exponent);
    if (context.arithmetic.sign(base) == 0 && sign < 0) {
      throw Arithmetic.divisionByZero();
    }
    if (exponent == ZERO) {
      return ONE;
    }
    if (numbers.isFloat(base) && numbers.isInteger(exponent)) {
      double power =
          product(numbers.toDouble(base), numbers.toInteger(exponent), Word.isSingleFloat(base));
      return inexact(context, "EXPT", base, exponent, sign < 0 ? 1 / power : power);
    }
    Ratio exact =
        numbers.isFloat(base) || numbers.isFloat(exponent)
            ? null
            : exactPower(context.arithmetic, numbers.toRatio(base), numbers.toRatio(exponent));
    if (exact != null) {
      return numbers.rational(exact);
    }
    double power = Math.pow(numbers.toDouble(base), numbers.toDouble(exponent));
    return inexact(context, "EXPT", base, exponent, power);
  }

  /** A float to a natural power, which is rounded at each multiplication. */
  static double product(double base, long exponent, boolean isSingle) {
    if (exponent == 2) {
      return isSingle ? (float) (base * base) : base * base;
    }
    double square = base;
    double product = 1;
    for (long rest = exponent; rest != 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        product = isSingle ? (float) (product * square) : product * square;
      }
      square = isSingle ? (float) (square * square) : square * square;
    }
    return product;
  }

  /** Beyond a long, only 1 and -1 stay within the floats, and for them the last bit decides. */
  private static double product(double base, BigInteger exponent, boolean isSingle) {
    BigInteger size = exponent.abs();
    long largest = size.testBit(0) ? Long.MAX_VALUE : Long.MAX_VALUE - 1;
    return product(base, size.bitLength() < Long.SIZE ? size.longValue() : largest, isSingle);
  }

  @TruffleBoundary
  static long log(YalContext context, long n) {
    return isOne(context, n) ? ZERO : inexact(context, "LOG", n, n, logarithm(context.numbers, n));
  }

  @TruffleBoundary
  static long log(YalContext context, long n, long base) {
    if (isOne(context, n)) {
      return ZERO;
    }
    Numbers numbers = context.numbers;
    double above = logarithm(numbers, n);
    double below = logarithm(numbers, base);
    long whole = Math.round(above / below);
    if (numbers.isInteger(n)
        && numbers.isInteger(base)
        && whole > 0
        && Math.abs(above / below - whole) < 1e-6
        && numbers.toInteger(base).pow((int) whole).equals(numbers.toInteger(n))) {
      return Word.fixnum(whole);
    }
    double result = makeDouble(numbers, n, base) ? above / below : (float) above / (float) below;
    return inexact(context, "LOG", n, base, result);
  }

  /** The result of the function {@code name} on {@code a} and {@code b}, in their format. */
  static long inexact(YalContext context, String name, long a, long b, double result) {
    double value = real(name, a, result);
    if (!makeDouble(context.numbers, a, b)) {
      return Numbers.single(value);
    }
    return Word.fitsSmallFloat(value) ? Word.smallFloat(value) : context.numbers.floating(value);
  }

  /** Refuses the NaN that Java gives for a result that is complex. */
  static double real(String name, long argument, double result) {
    if (Double.isNaN(result)) {
      CompilerDirectives.transferToInterpreter();
      throw Fault.of(
          ErrorCode.I2,
          name + " of {} is a complex number, and those are not supported here",
          argument);
    }
    return result;
  }

  /** A result is a double only if all the floats among the arguments are, and there is one. */
  private static boolean makeDouble(Numbers numbers, long a, long b) {
    return !Word.isSingleFloat(a)
        && !Word.isSingleFloat(b)
        && (numbers.isFloat(a) || numbers.isFloat(b));
  }

  /** Also refuses zero, which has no logarithm. */
  private static boolean isOne(YalContext context, long n) {
    if (context.arithmetic.sign(n) == 0) {
      throw Arithmetic.divisionByZero();
    }
    return n == ONE;
  }

  /** An integer may be too large for a double, though its logarithm is not. */
  private static double logarithm(Numbers numbers, long n) {
    int excess = numbers.isInteger(n) ? numbers.toInteger(n).bitLength() - Double.MAX_EXPONENT : 0;
    return excess <= 0
        ? Math.log(numbers.toDouble(n))
        : Math.log(numbers.toInteger(n).shiftRight(excess).doubleValue()) + excess * Math.log(2);
  }

  private static @Nullable Ratio exactPower(Arithmetic arithmetic, Ratio base, Ratio exponent) {
    double degree = exponent.denominator().doubleValue();
    Ratio root =
        degree == 1 ? base : degree > HIGHEST_EXACT_ROOT ? null : exactRoot(base, (int) degree);
    if (root == null) {
      return null;
    }
    BigInteger times = exponent.numerator().abs();
    Ratio power =
        new Ratio(
            arithmetic.power(root.numerator(), times), arithmetic.power(root.denominator(), times));
    return exponent.numerator().signum() > 0 ? power : power.reciprocal();
  }

  private static @Nullable Ratio exactRoot(Ratio value, int degree) {
    if (value.numerator().signum() < 0) {
      return null;
    }
    BigInteger above = nearRoot(value.numerator(), degree);
    BigInteger below = nearRoot(value.denominator(), degree);
    return above.pow(degree).equals(value.numerator())
            && below.pow(degree).equals(value.denominator())
        ? new Ratio(above, below)
        : null;
  }

  private static BigInteger nearRoot(BigInteger n, int degree) {
    if (degree == 2) {
      return n.sqrt();
    }
    return BigInteger.valueOf(
        n.bitLength() > LONGEST_EXACT_ROOT
            ? 1
            : Math.round(Math.pow(n.doubleValue(), 1.0 / degree)));
  }
}
