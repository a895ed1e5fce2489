package yal.dialect.common.numbers;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Arithmetic;
import yal.values.ComplexOperator;
import yal.values.Complexes;
import yal.values.ExactComplex;
import yal.values.Numbers;
import yal.values.Ratio;

/** Powers, roots and logarithms whose argument or result is complex. Making one may collect. */
final class ComplexPowers {
  private static final BigInteger FOUR = BigInteger.valueOf(4);

  private ComplexPowers() {}

  static long sqrt(YalContext context, long n) {
    Complexes complexes = context.arithmetic.complexes;
    ExactComplex root = complexes.isExact(n) ? complexes.toExact(n).exactSqrt() : null;
    return root != null
        ? complexes.of(root)
        : Complex.of(context, n).sqrt().inFormatOf(context, n, n);
  }

  /** The exponent must not be the integer 0. */
  static long expt(YalContext context, long base, long exponent) {
    Complexes complexes = context.arithmetic.complexes;
    Numbers numbers = context.numbers;
    Complexes.require(exponent);
    if (complexes.isZero(base)) {
      if (context.arithmetic.sign(complexes.realPart(exponent)) <= 0) {
        throw Arithmetic.divisionByZero();
      }
      return context.arithmetic.multiply(base, exponent);
    }
    if (complexes.isExact(base) && Word.isNumber(exponent) && !numbers.isFloat(exponent)) {
      Ratio power = numbers.toRatio(exponent);
      ExactComplex root = exactRoot(complexes.toExact(base), power.denominator());
      if (root != null) {
        return complexes.of(exactPower(context, root, power.numerator()));
      }
    }
    if (numbers.isInteger(exponent)) {
      return product(context, base, numbers.toInteger(exponent));
    }
    Complex w = Complex.of(context, exponent);
    Complex logarithm = logarithm(context, base);
    Complex scaled = logarithm.combined(ComplexOperator.MULTIPLY, w);
    // POW keeps digits that the way through a logarithm loses.
    double size =
        w.y() == 0 && !Word.isComplex(base) && Double.isFinite(numbers.toDouble(base))
            ? Math.pow(Math.abs(numbers.toDouble(base)), w.x())
            : Math.exp(scaled.x());
    return Complex.polar(size, scaled.y()).inFormatOf(context, base, exponent);
  }

  static long log(YalContext context, long n) {
    return logarithm(context, n).inFormatOf(context, n, n);
  }

  static long log(YalContext context, long n, long base) {
    Complex above = logarithm(context, n);
    Complex below = logarithm(context, base);
    if (below.x() == 0 && below.y() == 0) {
      throw Arithmetic.divisionByZero();
    }
    return above.combined(ComplexOperator.DIVIDE, below).inFormatOf(context, n, base);
  }

  private static Complex logarithm(YalContext context, long n) {
    if (context.arithmetic.complexes.isZero(n)) {
      throw Arithmetic.divisionByZero();
    }
    return Word.isComplex(n)
        ? Complex.of(context, n).log()
        : new Complex(
            Powers.logarithm(context.numbers, n), context.arithmetic.sign(n) < 0 ? Math.PI : 0);
  }

  /** Only a square root of a square root and so on can be principal and have rational parts. */
  private static @Nullable ExactComplex exactRoot(ExactComplex value, BigInteger degree) {
    ExactComplex root = degree.bitCount() == 1 ? value : null;
    for (int i = 0; root != null && i < degree.getLowestSetBit(); i++) {
      root = root.exactSqrt();
    }
    return root;
  }

  private static ExactComplex exactPower(
      YalContext context, ExactComplex base, BigInteger exponent) {
    Ratio norm = base.norm();
    double bits = Math.max(norm.numerator().bitLength(), norm.denominator().bitLength()) - 1;
    boolean isUnit = bits == 0 && base.real().isInteger();
    // The parts of a number such as 3/5 + 4/5i grow, though its size does not.
    double growth = Math.max(bits / 2, base.real().denominator().bitLength() - 1.0);
    BigInteger times = isUnit ? exponent.abs().mod(FOUR) : exponent.abs();
    context.numbers.requireSize(growth * times.doubleValue());
    ExactComplex power = ExactComplex.ONE;
    for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
      context.interrupts.pollNow();
      power = times.testBit(bit) ? power.times(power).times(base) : power.times(power);
    }
    return exponent.signum() < 0 ? power.reciprocal() : power;
  }

  /** A complex float to an integer power, by multiplying as a program would. */
  private static long product(YalContext context, long base, BigInteger exponent) {
    Arithmetic arithmetic = context.arithmetic;
    ValueStack stack = context.stack;
    BigInteger times = exponent.abs();
    int factor = stack.hold(exponent.signum() < 0 ? arithmetic.divide(Word.fixnum(1), base) : base);
    long power = stack.get(factor);
    for (int bit = times.bitLength() - 2; bit >= 0; bit--) {
      context.interrupts.poll();
      power = arithmetic.multiply(power, power);
      power = times.testBit(bit) ? arithmetic.multiply(power, stack.get(factor)) : power;
    }
    stack.setTop(factor);
    return power;
  }
}
