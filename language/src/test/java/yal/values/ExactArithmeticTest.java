package yal.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** GCDs, ratios and rounding on random numbers, against Java's own slower ways. */
class ExactArithmeticTest {
  private static final int RUNS = 3000;
  private static final Map<Rounding, RoundingMode> MODES =
      Map.of(
          Rounding.FLOOR, RoundingMode.FLOOR,
          Rounding.CEILING, RoundingMode.CEILING,
          Rounding.TRUNCATE, RoundingMode.DOWN,
          Rounding.ROUND, RoundingMode.HALF_EVEN);

  private final Random random = new Random(Long.getLong("yal.seed", 1));

  @Test
  void gcdIsJavas() {
    for (int run = 0; run < RUNS; run++) {
      BigInteger common = integer();
      BigInteger a = integer().multiply(common);
      BigInteger b = random.nextInt(4) == 0 ? a.add(common) : integer().multiply(common);
      assertThat(Gcd.of(a, b)).as("%s %s", a, b).isEqualTo(a.gcd(b));
    }
  }

  @Test
  void gcdSurvivesQuotientsOfAnySize() {
    for (int run = 0; run < RUNS; run++) {
      BigInteger common = nonzero().abs();
      BigInteger a = common;
      BigInteger b = BigInteger.ZERO;
      for (int step = random.nextInt(200); step > 0; step--) {
        int bits = random.nextInt(20) == 0 ? random.nextInt(100) : random.nextInt(2);
        BigInteger next = a.multiply(new BigInteger(bits, random).add(BigInteger.ONE)).add(b);
        b = a;
        a = next;
      }
      assertThat(Gcd.of(a, b)).as("%s %s", a, b).isEqualTo(common);
    }
  }

  @Test
  void ratiosComeOutInTheirLowestTerms() {
    for (int run = 0; run < RUNS; run++) {
      Ratio x = ratio();
      Ratio y = random.nextInt(20) == 0 ? x : ratio();
      BigInteger left = x.numerator().multiply(y.denominator());
      BigInteger right = y.numerator().multiply(x.denominator());
      BigInteger below = x.denominator().multiply(y.denominator());
      assertThat(Ratio.of(left, below)).isEqualTo(x);
      assertSame(x.plus(y), lowest(left.add(right), below));
      assertSame(x.minus(y), lowest(left.subtract(right), below));
      assertSame(x.times(y), lowest(x.numerator().multiply(y.numerator()), below));
      assertThat(x.compareTo(y)).isEqualTo(left.compareTo(right));
      if (right.signum() != 0) {
        assertSame(x.over(y), lowest(left, right));
      }
    }
  }

  @Test
  void quotientsAreRoundedAsBigDecimalDoes() {
    for (int run = 0; run < RUNS; run++) {
      Ratio x = ratio();
      Ratio y = lowest(nonzero(), random.nextBoolean() ? BigInteger.ONE : nonzero());
      long a = random.nextLong() >> (1 + random.nextInt(63));
      long b = (random.nextLong() >> (2 + random.nextInt(62))) * 2 + 1 + random.nextInt(2);
      Ratio exact = x.over(y);
      MODES.forEach(
          (rounding, mode) -> {
            Rounding.Result<Ratio> result = rounding.divide(x, y);
            assertThat(result.quotient())
                .isEqualTo(rounded(exact.numerator(), exact.denominator(), mode));
            assertSame(result.remainder(), x.minus(y.times(Ratio.of(result.quotient()))));
            if (b != 0) {
              assertThat(BigInteger.valueOf(rounding.quotient(a, b)))
                  .isEqualTo(rounded(BigInteger.valueOf(a), BigInteger.valueOf(b), mode));
            }
          });
    }
  }

  @Test
  void aRatioBecomesTheNearestDouble() {
    for (int run = 0; run < RUNS; run++) {
      Ratio x = ratio().times(Ratio.of(Math.scalb(1.0, random.nextInt(-1074, 1024))));
      BigDecimal digits =
          new BigDecimal(x.numerator())
              .divide(new BigDecimal(x.denominator()), new MathContext(1200));
      assertThat(x.toDouble() + 0.0).as("%s", x).isEqualTo(digits.doubleValue() + 0.0);
    }
  }

  @Test
  void aDoubleBecomesItsExactValue() {
    for (int run = 0; run < RUNS; run++) {
      double value = Math.scalb(random.nextDouble() - 0.5, random.nextInt(-1080, 1024));
      BigDecimal exact = new BigDecimal(value);
      assertSame(Ratio.of(value), lowest(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale())));
    }
  }

  /** Part by part, since equal values need not be in the same terms. */
  private static void assertSame(Ratio actual, Ratio expected) {
    assertThat(actual.numerator()).isEqualTo(expected.numerator());
    assertThat(actual.denominator()).isEqualTo(expected.denominator());
  }

  private static BigInteger rounded(BigInteger a, BigInteger b, RoundingMode mode) {
    return new BigDecimal(a).divide(new BigDecimal(b), 0, mode).toBigInteger();
  }

  private static Ratio lowest(BigInteger numerator, BigInteger denominator) {
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    return new Ratio(numerator.divide(common), denominator.divide(common));
  }

  private Ratio ratio() {
    return lowest(integer(), nonzero());
  }

  private BigInteger nonzero() {
    BigInteger n = integer();
    return n.signum() == 0 ? BigInteger.TWO : n;
  }

  /** Often next to a power of two that ends a digit or a word. */
  private BigInteger integer() {
    BigInteger size =
        switch (random.nextInt(5)) {
          case 0 -> BigInteger.valueOf(random.nextInt(12));
          case 1 -> new BigInteger(random.nextInt(70), random);
          case 2 ->
              BigInteger.ONE
                  .shiftLeft(32 * random.nextInt(1, 5) - random.nextInt(3))
                  .add(BigInteger.valueOf(random.nextInt(-1, 2)));
          default -> new BigInteger(random.nextInt(900), random);
        };
    return random.nextBoolean() ? size : size.negate();
  }
}
