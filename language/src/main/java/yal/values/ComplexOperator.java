package yal.values;

/** The four operations, on a + bi and c + di. No divisor may be zero. */
public enum ComplexOperator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE;

  /** Whether an exact zero makes the result exact, as it does with real numbers. */
  public boolean givesExactZero(long first, long second) {
    return (this == MULTIPLY && (first == 0 || second == 0)) || (this == DIVIDE && first == 0);
  }

  /** The real part of the result. Products of single floats are rounded as they are made. */
  public double real(double a, double b, double c, double d, boolean isSingle) {
    if (this == MULTIPLY) {
      return product(a, c, isSingle) - product(b, d, isSingle);
    }
    return this == ADD ? a + c : this == SUBTRACT ? a - c : realOfQuotient(a, b, c, d);
  }

  public double imaginary(double a, double b, double c, double d, boolean isSingle) {
    if (this == MULTIPLY) {
      return product(a, d, isSingle) + product(b, c, isSingle);
    }
    return this == ADD ? b + d : this == SUBTRACT ? b - d : realOfQuotient(b, -a, c, d);
  }

  /** For any operator but DIVIDE, and integers so small that nothing overflows. */
  public long realOfIntegers(long a, long b, long c, long d) {
    return this == ADD ? a + c : this == SUBTRACT ? a - c : a * c - b * d;
  }

  public long imaginaryOfIntegers(long a, long b, long c, long d) {
    return this == ADD ? b + d : this == SUBTRACT ? b - d : a * d + b * c;
  }

  ExactComplex apply(ExactComplex first, ExactComplex second) {
    return switch (this) {
      case ADD -> first.plus(second);
      case SUBTRACT -> first.minus(second);
      case MULTIPLY -> first.times(second);
      case DIVIDE -> first.times(second.reciprocal());
    };
  }

  private static double product(double x, double y, boolean isSingle) {
    return isSingle ? (float) (x * y) : x * y;
  }

  /** Smith's method, which does not square the divisor, since that might overflow. */
  private static double realOfQuotient(double a, double b, double c, double d) {
    if (Math.abs(c) >= Math.abs(d)) {
      double slope = d / c;
      return (a + b * slope) / (c + d * slope);
    }
    double slope = c / d;
    return (a * slope + b) / (c * slope + d);
  }
}
