package yal.dialect.common.text.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalTest {
  private final Random random = new Random(Long.getLong("yal.seed", 1));

  @Test
  void roundsAndWritesAsBigDecimalDoes() {
    for (int run = 0; run < 20_000; run++) {
      String text = Double.toString(number());
      int power = random.nextInt(-4, 5);
      int places = random.nextInt(random.nextBoolean() ? 5 : 25);
      Decimal ours = Decimal.parse(text).timesTenTo(power);
      BigDecimal javas = new BigDecimal(text).abs().scaleByPowerOfTen(power);
      BigDecimal up = javas.setScale(places, RoundingMode.HALF_UP);
      BigDecimal down = javas.setScale(places, RoundingMode.HALF_DOWN);
      String point = places == 0 ? "." : "";
      assertThat(ours.rounded(places, true).text(places)).isEqualTo(up.toPlainString() + point);
      assertThat(ours.rounded(places, false).text(places)).isEqualTo(down.toPlainString() + point);
      assertThat(ours.isHalfway(places)).as(text).isEqualTo(up.compareTo(down) != 0);
      assertThat(new BigDecimal(ours.exact().numerator()))
          .isEqualByComparingTo(javas.multiply(new BigDecimal(ours.exact().denominator())));
    }
  }

  private double number() {
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(-50, 50) / 8.0;
      case 1 -> random.nextInt(100_000) / 1000.0;
      case 2 -> random.nextGaussian();
      default -> Math.scalb(random.nextDouble(), random.nextInt(-1074, 1024));
    };
  }
}
