package yal.dialect.common.numbers;

import yal.nodes.YalContext;
import yal.values.Arithmetic;
import yal.values.ComplexOperator;
import yal.values.Complexes;

/**
 * The transcendental functions of x + yi. Lisp's zero has no sign here, so each function puts a
 * point on its branch cut on the side that the standard names. The formulas are those of Kahan's
 * "Branch Cuts for Complex Elementary Functions".
 */
record Complex(double x, double y) {
  /** The square of a number between this and its reciprocal stays within the doubles. */
  private static final double HUGE = 0x1p500;

  /** Beyond this, the hyperbolic tangent of a double is 1. */
  private static final double SATURATED = 20;

  /** Error I3 unless it is a number. */
  static Complex of(YalContext context, long number) {
    Complexes complexes = context.arithmetic.complexes;
    return new Complex(
        context.numbers.toDouble(complexes.realPart(number)) + 0.0,
        context.numbers.toDouble(complexes.imaginaryPart(number)) + 0.0);
  }

  static Complex polar(double size, double angle) {
    return new Complex(size * Math.cos(angle), size * Math.sin(angle));
  }

  /** This as the result of a function on {@code a} and {@code b}, in their format. May collect. */
  long inFormatOf(YalContext context, long a, long b) {
    Complexes complexes = context.arithmetic.complexes;
    return complexes.ofFloats(x, y, complexes.makeSingle(a, b));
  }

  Complex combined(ComplexOperator operator, Complex other) {
    return new Complex(
        operator.real(x, y, other.x, other.y, false),
        operator.imaginary(x, y, other.x, other.y, false));
  }

  Complex apply(RealFunction function) {
    return switch (function) {
      case EXP -> polar(Math.exp(x), y);
      case SIN -> timesI().apply(RealFunction.SINH).overI();
      case COS -> timesI().apply(RealFunction.COSH);
      case TAN -> timesI().tanh().overI();
      case ASIN -> asin();
      case ACOS -> acos();
      case SINH -> new Complex(Math.sinh(x) * Math.cos(y), Math.cosh(x) * Math.sin(y));
      case COSH -> new Complex(Math.cosh(x) * Math.cos(y), Math.sinh(x) * Math.sin(y));
      case TANH -> tanh();
      case ASINH -> timesI().asin().overI();
      case ACOSH -> acosh();
      case ATANH -> atanh();
    };
  }

  double phase() {
    return Math.atan2(y, x);
  }

  /** The sign of a zero Y says on which side of the cut this lies. */
  Complex sqrt() {
    double size = Math.max(Math.abs(x), Math.abs(y));
    if (size == 0) {
      return this;
    }
    if (size > HUGE * HUGE || size < 1 / (HUGE * HUGE)) {
      int power = size > 1 ? 50 : -50;
      return scaled(-2 * power).sqrt().scaled(power);
    }
    double larger = Math.sqrt((Math.abs(x) + Math.hypot(x, y)) / 2);
    return x >= 0
        ? new Complex(larger, y / (2 * larger))
        : new Complex(Math.abs(y) / (2 * larger), Math.copySign(larger, y));
  }

  /** This must not be zero. */
  Complex log() {
    double larger = Math.max(Math.abs(x), Math.abs(y));
    double smaller = Math.min(Math.abs(x), Math.abs(y));
    double slope = smaller / larger;
    return new Complex(
        larger > 0.5 && larger < 2
            ? Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2
            : Math.log(larger) + Math.log1p(slope * slope) / 2,
        phase());
  }

  Complex atan() {
    return timesI().atanh().overI();
  }

  private Complex tanh() {
    if (Math.abs(x) > SATURATED) {
      return new Complex(Math.signum(x), 2 * Math.sin(2 * y) * Math.exp(-2 * Math.abs(x)));
    }
    double tangent = Math.tan(y);
    double secantSquared = 1 + tangent * tangent;
    double sinh = Math.sinh(x);
    double below = 1 + secantSquared * sinh * sinh;
    return new Complex(secantSquared * Math.cosh(x) * sinh / below, tangent / below);
  }

  private Complex asin() {
    Complex minus = new Complex(1 - x, -besideCutsOfAsin()).sqrt();
    Complex plus = new Complex(1 + x, besideCutsOfAsin()).sqrt();
    return new Complex(
        Math.atan2(x, minus.x * plus.x - minus.y * plus.y),
        RealFunction.asinh(minus.x * plus.y - minus.y * plus.x));
  }

  private Complex acos() {
    Complex minus = new Complex(1 - x, -besideCutsOfAsin()).sqrt();
    Complex plus = new Complex(1 + x, besideCutsOfAsin()).sqrt();
    return new Complex(
        2 * Math.atan2(minus.x, plus.x), RealFunction.asinh(plus.x * minus.y - plus.y * minus.x));
  }

  /** The cut on the right goes with the fourth quadrant, and that on the left with the second. */
  private double besideCutsOfAsin() {
    return y == 0 ? Math.copySign(0, -x) : y;
  }

  private Complex acosh() {
    Complex minus = new Complex(x - 1, y).sqrt();
    Complex plus = new Complex(x + 1, y).sqrt();
    return new Complex(
        RealFunction.asinh(minus.x * plus.x + minus.y * plus.y), 2 * Math.atan2(minus.y, plus.x));
  }

  /** The cut on the right goes with the first quadrant, and that on the left with the third. */
  private Complex atanh() {
    if (x < 0) {
      Complex opposite = new Complex(-x, -y).atanh();
      return new Complex(-opposite.x, -opposite.y);
    }
    double height = y + 0.0;
    double toPole = Math.hypot(1 - x, y);
    if (toPole == 0) {
      throw Arithmetic.divisionByZero();
    }
    if (toPole > HUGE) {
      return new Complex(x / toPole / toPole, Math.copySign(Math.PI / 2, height));
    }
    return new Complex(
        toPole < 0.5
            ? (Math.log(Math.hypot(1 + x, y)) - Math.log(toPole)) / 2
            : Math.log1p(4 * x / ((1 - x) * (1 - x) + y * y)) / 4,
        Math.atan2(2 * height, (1 - x) * (1 + x) - y * y) / 2);
  }

  private Complex timesI() {
    return new Complex(-y, x);
  }

  private Complex overI() {
    return new Complex(y, -x);
  }

  private Complex scaled(int power) {
    return new Complex(Math.scalb(x, power), Math.scalb(y, power));
  }
}
