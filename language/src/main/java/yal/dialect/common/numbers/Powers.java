package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Arithmetic;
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
    if (isOffPositiveAxis(context, n)) {
      return ComplexPowers.sqrt(context, n);
    }
    Numbers numbers = context.numbers;
    Ratio root = numbers.isFloat(n) ? null : numbers.toRatio(n).exactSqrt();
    return root != null
        ? numbers.rational(root)
        : inexact(context, n, n, Math.sqrt(numbers.toDouble(n)));
  }

  @TruffleBoundary
  static long expt(YalContext context, long base, long exponent) {
    Numbers numbers = context.numbers;
    if (Word.eitherIsComplex(base, exponent)) {
      return exponent == ZERO ? ONE : ComplexPowers.expt(context, base, exponent);
    }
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
      return inexact(context, base, exponent, sign < 0 ? 1 / power : power);
    }
    Ratio exact =
        numbers.isFloat(base) || numbers.isFloat(exponent)
            ? null
            : exactPower(context.arithmetic, numbers.toRatio(base), numbers.toRatio(exponent));
    if (exact != null) {
      return numbers.rational(exact);
    }
    double power = Math.pow(numbers.toDouble(base), numbers.toDouble(exponent));
    return Double.isNaN(power) || (numbers.isRatio(exponent) && context.arithmetic.sign(base) < 0)
        ? ComplexPowers.expt(context, base, exponent)
        : inexact(context, base, exponent, power);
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
    if (isOffPositiveAxis(context, n)) {
      return ComplexPowers.log(context, n);
    }
    return isOne(context, n) ? ZERO : inexact(context, n, n, logarithm(context.numbers, n));
  }

  @TruffleBoundary
  static long log(YalContext context, long n, long base) {
    if (n != ONE && (isOffPositiveAxis(context, n) || isOffPositiveAxis(context, base))) {
      return ComplexPowers.log(context, n, base);
    }
    if (context.arithmetic.haveSameValue(base, ONE)) {
      throw Arithmetic.divisionByZero();
    }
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
    return inexact(context, n, base, result);
  }

  /** The result of a function on {@code a} and {@code b}, in their format. */
  static long inexact(YalContext context, long a, long b, double value) {
    if (!makeDouble(context.numbers, a, b)) {
      return Numbers.single(value);
    }
    return Word.fitsSmallFloat(value) ? Word.smallFloat(value) : context.numbers.floating(value);
  }

  private static boolean isOffPositiveAxis(YalContext context, long n) {
    return Word.isComplex(n) || context.arithmetic.sign(n) < 0;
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

  /** Of the absolute value. A rational may be beyond the doubles, though its logarithm is not. */
  static double logarithm(Numbers numbers, long n) {
    double size = Math.abs(numbers.toDouble(n));
    if (numbers.isFloat(n) || n == ZERO || (size >= Double.MIN_NORMAL && Double.isFinite(size))) {
      return Math.log(size);
    }
    Ratio exact = numbers.toRatio(n);
    return logarithm(exact.numerator().abs()) - logarithm(exact.denominator());
  }

  private static double logarithm(BigInteger n) {
    int excess = Math.max(0, n.bitLength() - Double.MAX_EXPONENT);
    return Math.log(n.shiftRight(excess).doubleValue()) + excess * Math.log(2);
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
