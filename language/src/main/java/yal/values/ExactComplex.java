package yal.values;

import org.jspecify.annotations.Nullable;

/** A complex number with rational parts. The imaginary one may be zero. */
public record ExactComplex(Ratio real, Ratio imaginary) {
  private static final Ratio HALF = Ratio.of(1, 2);

  public static final ExactComplex ONE = new ExactComplex(Ratio.of(1, 1), Ratio.of(0, 1));

  ExactComplex plus(ExactComplex other) {
    return new ExactComplex(real.plus(other.real), imaginary.plus(other.imaginary));
  }

  ExactComplex minus(ExactComplex other) {
    return new ExactComplex(real.minus(other.real), imaginary.minus(other.imaginary));
  }

  public ExactComplex times(ExactComplex other) {
    return new ExactComplex(
        real.times(other.real).minus(imaginary.times(other.imaginary)),
        real.times(other.imaginary).plus(imaginary.times(other.real)));
  }

  /** This must not be zero. */
  public ExactComplex reciprocal() {
    Ratio norm = norm();
    return new ExactComplex(real.over(norm), imaginary.negated().over(norm));
  }

  /** The square of the absolute value. */
  public Ratio norm() {
    return real.times(real).plus(imaginary.times(imaginary));
  }

  /** The principal square root, if its parts are rational. */
  public @Nullable ExactComplex exactSqrt() {
    Ratio size = norm().exactSqrt();
    if (size == null) {
      return null;
    }
    Ratio x = size.plus(real).times(HALF).exactSqrt();
    Ratio y = size.minus(real).times(HALF).exactSqrt();
    return x == null || y == null
        ? null
        : new ExactComplex(x, imaginary.signum() < 0 ? y.negated() : y);
  }
}
