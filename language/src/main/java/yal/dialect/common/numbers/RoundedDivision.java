package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.math.BigInteger;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.values.Numbers;
import yal.values.Ratio;
import yal.values.Rounding;

/**
 * What FLOOR and its kin share. As in CLISP, the remainder of floats is the fraction of their
 * quotient times the divisor.
 */
abstract class RoundedDivision extends SubrBody.Extensible {
  @CompilationFinal Rounding rounding = Rounding.FLOOR;

  @Override
  protected void prepare() {
    rounding = Rounding.valueOf(givesFloat() ? name.substring(1) : name);
  }

  @Override
  protected long applyToSlots(VirtualFrame frame, int first) {
    return execute(frame, stack.get(first), Word.fixnum(1));
  }

  boolean givesFloat() {
    return false;
  }

  static boolean areDoubles(long a, long b) {
    return Word.isSmallFloat(a)
        ? Word.isSmallFloat(b) || Word.isFixnum(b)
        : Word.isSmallFloat(b) && Word.isFixnum(a) && a != 0;
  }

  static boolean areSingles(long a, long b) {
    return Word.isSingleFloat(a)
        ? Word.isSingleFloat(b) || Word.isFixnum(b)
        : Word.isSingleFloat(b) && Word.isFixnum(a) && a != 0;
  }

  final long ofDoubles(long a, long b) {
    double exact = toDouble(a) / toDouble(b);
    double whole = rounding.round(exact);
    double remainder = (exact - whole) * toDouble(b);
    // After a division by zero the remainder is no number, and so does not fit.
    if (!Word.fitsFixnum((long) whole) || !Word.fitsSmallFloat(remainder)) {
      return ofAny(a, b);
    }
    return context.values.of(
        givesFloat() ? Word.smallFloat(whole + 0.0) : Word.fixnum((long) whole),
        Word.smallFloat(remainder));
  }

  final long ofSingles(long a, long b) {
    float exact = toSingle(a) / toSingle(b);
    float whole = (float) rounding.round(exact);
    float remainder = (exact - whole) * toSingle(b);
    if (!Word.fitsFixnum((long) whole) || !Float.isFinite(remainder)) {
      return ofAny(a, b);
    }
    return context.values.of(
        givesFloat() ? Word.singleFloat(whole) : Word.fixnum((long) whole),
        Word.singleFloat(remainder));
  }

  @TruffleBoundary
  final long ofAny(long a, long b) {
    Numbers numbers = context.numbers;
    context.arithmetic.requireDivisor(a, b);
    if (numbers.isFloat(a) || numbers.isFloat(b)) {
      return ofFloats(a, b);
    }
    Rounding.Result<Ratio> result = rounding.divide(numbers.toRatio(a), numbers.toRatio(b));
    return results(result.quotient(), numbers.rational(result.remainder()));
  }

  private long ofFloats(long a, long b) {
    Numbers numbers = context.numbers;
    int divisor = stack.hold(b);
    long exact = context.arithmetic.divide(a, b);
    if (!numbers.isFloat(exact)) {
      return results(BigInteger.ZERO, exact);
    }
    double value = numbers.toDouble(exact);
    double whole = rounding.round(value);
    long fraction =
        Word.isSingleFloat(exact) ? Numbers.single(value - whole) : numbers.floating(value - whole);
    return results(
        Ratio.of(whole).numerator(), context.arithmetic.multiply(fraction, stack.get(divisor)));
  }

  private long results(BigInteger quotient, long remainder) {
    Numbers numbers = context.numbers;
    int held = stack.hold(remainder);
    long first;
    if (!givesFloat()) {
      first = numbers.integer(quotient);
    } else if (numbers.isFloat(remainder) && !Word.isSingleFloat(remainder)) {
      first = numbers.floating(quotient.doubleValue());
    } else {
      first = Numbers.single(quotient.floatValue());
    }
    return context.values.of(first, stack.get(held));
  }

  private static double toDouble(long word) {
    return Word.isFixnum(word) ? (double) Word.fixnumValue(word) : Word.smallFloatValue(word);
  }

  private static float toSingle(long word) {
    return Word.isFixnum(word) ? (float) Word.fixnumValue(word) : Word.singleFloatValue(word);
  }
}
