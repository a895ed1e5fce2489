package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.values.Arithmetic;

/** The functions of one number that have no better name than their own, for real arguments. */
enum RealFunction {
  EXP,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  SINH,
  COSH,
  TANH,
  ASINH,
  ACOSH,
  ATANH;

  /** Beyond this, adding 1 to a square changes no double. */
  private static final double HUGE = 1e9;

  /** NaN if the result is complex. The compiler has instructions for the first three. */
  double apply(double x) {
    if (this == EXP) {
      return Math.exp(x);
    }
    if (this == SIN) {
      return Math.sin(x);
    }
    return this == COS ? Math.cos(x) : applyRare(x);
  }

  @TruffleBoundary
  private double applyRare(double x) {
    return switch (this) {
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case ASINH -> asinh(x);
      case ACOSH -> acosh(x);
      case ATANH -> atanh(x);
      default -> Math.tanh(x);
    };
  }

  // Java has none of these three. LOG1P keeps the digits of a small result.
  static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(
        size > HUGE
            ? Math.log(size) + Math.log(2)
            : Math.log1p(size + size * size / (1 + Math.hypot(1, size))),
        x);
  }

  private static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    return x > HUGE ? Math.log(x) + Math.log(2) : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  private static double atanh(double x) {
    if (Math.abs(x) == 1) {
      throw Arithmetic.divisionByZero();
    }
    return Math.copySign(Math.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x);
  }
}
