package yal.dialect.common.streams;

import java.math.BigInteger;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.Numbers;

/** Integers of some size in a file. Each takes whole bytes, the least significant first. */
record ByteCoding(Numbers numbers, OpenFile file, int bits, boolean isSigned) {
  /** Anything narrower is a fixnum, signed or not. */
  private static final int WIDE = 57;

  int width() {
    return Math.ceilDiv(bits, Byte.SIZE);
  }

  String type() {
    return (isSigned ? "(SIGNED-BYTE " : "(UNSIGNED-BYTE ") + bits + ")";
  }

  /** UNBOUND at the end. May collect. */
  long read() {
    if (bits >= WIDE) {
      return readWide();
    }
    long value = 0;
    for (int i = 0; i < width(); i++) {
      int next = next(i);
      if (next < 0) {
        return Word.UNBOUND;
      }
      value |= (long) next << (Byte.SIZE * i);
    }
    int spare = Long.SIZE - bits;
    return Word.fixnum(isSigned ? (value << spare) >> spare : (value << spare) >>> spare);
  }

  void write(long word) {
    if (bits >= WIDE || !Word.isFixnum(word)) {
      writeWide(word);
      return;
    }
    long value = Word.fixnumValue(word);
    if ((isSigned ? value + (1L << (bits - 1)) : value) >>> bits != 0) {
      throw Fault.wrongType(word, type());
    }
    for (int i = 0; i < width(); i++) {
      file.write((int) (value >> (Byte.SIZE * i)));
    }
  }

  private long readWide() {
    byte[] bytes = new byte[width()];
    for (int i = 0; i < bytes.length; i++) {
      int next = next(i);
      if (next < 0) {
        return Word.UNBOUND;
      }
      bytes[bytes.length - 1 - i] = (byte) next;
    }
    BigInteger range = BigInteger.ONE.shiftLeft(bits);
    BigInteger value = new BigInteger(1, bytes).mod(range);
    return numbers.integer(isSigned && value.testBit(bits - 1) ? value.subtract(range) : value);
  }

  private void writeWide(long word) {
    BigInteger value = numbers.isInteger(word) ? numbers.toInteger(word) : null;
    if (value == null
        || (isSigned
            ? value.bitLength() >= bits
            : value.signum() < 0 || value.bitLength() > bits)) {
      throw Fault.wrongType(word, type());
    }
    byte[] bytes = value.toByteArray();
    for (int i = 0; i < width(); i++) {
      file.write(i < bytes.length ? bytes[bytes.length - 1 - i] : value.signum() >> 1);
    }
  }

  private int next(int taken) {
    int next = file.read();
    if (next < 0 && taken > 0) {
      throw file.failure("read", "it ends in the middle of " + type());
    }
    return next;
  }
}
