package yal.heap;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WordTest {
  @Property(seed = "1", tries = 5000)
  void aSmallFloatKeepsEveryBit(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    boolean ordinary = Math.abs(value) > 1e-37 && Math.abs(value) < 1e37;
    assertThat(Word.fitsSmallFloat(value) || !ordinary).isTrue();
    if (Word.fitsSmallFloat(value)) {
      long word = Word.smallFloat(value);
      assertThat(Double.doubleToRawLongBits(Word.smallFloatValue(word))).isEqualTo(bits);
      assertThat(Word.isCell(word) || Word.isFixnum(word) || Word.isInTable(word)).isFalse();
    }
  }

  @Example
  void signalsAreNeitherValuesNorReferences() {
    long[] signals = {
      Word.UNBOUND, Word.POISON, Word.again(3), Word.UNWIND, Word.jump(3), Word.moved(8)
    };
    for (long signal : signals) {
      assertThat(Word.isCell(signal) || Word.isNumber(signal) || Word.isInTable(signal)).isFalse();
    }
  }
}
