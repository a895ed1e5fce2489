package yal.values;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;

/**
 * Complex numbers, which only the common dialect makes. One is a record of two parts: floats of one
 * format, or rationals of which the second is not zero. Making one may collect.
 */
public final class Complexes {
  private static final long ZERO = Word.fixnum(0);

  /** Until a complex number is made, compiled code has no test for one in EQL. */
  private static final Assumption NONE_MADE = Assumption.create("no complex numbers");

  private final Heap heap;
  private final ValueStack stack;
  private final Numbers numbers;

  Complexes(Heap heap, Numbers numbers) {
    this.heap = heap;
    this.numbers = numbers;
    stack = heap.stack();
  }

  /** Whether NUMBERP holds. */
  public static boolean isRealOrComplex(long word) {
    return Word.isNumber(word) || Word.isComplex(word);
  }

  public static boolean areBoth(long a, long b) {
    return Word.isComplex(a) && Word.isComplex(b) && !NONE_MADE.isValid();
  }

  /** Error I3 unless {@code word} is a number, real or complex. */
  public static void require(long word) {
    if (!Word.isComplex(word)) {
      Numbers.require(word);
    }
  }

  /** Anything but a complex number is its own real part. */
  public long realPart(long number) {
    return Word.isComplex(number) ? heap.slot(number, 0) : number;
  }

  public long imaginaryPart(long number) {
    return Word.isComplex(number) ? heap.slot(number, 1) : ZERO;
  }

  public boolean isExact(long number) {
    return !numbers.isFloat(realPart(number));
  }

  /** Error I3 unless it is a number. */
  public boolean isZero(long number) {
    return isRealZero(realPart(number)) && isRealZero(imaginaryPart(number));
  }

  /** As with real numbers, a result is a double only if there is a float and no single one. */
  public boolean makeSingle(long a, long b) {
    return Word.isSingleFloat(realPart(a))
        || Word.isSingleFloat(realPart(b))
        || (isExact(a) && isExact(b));
  }

  public ExactComplex toExact(long number) {
    return new ExactComplex(
        numbers.toRatio(realPart(number)), numbers.toRatio(imaginaryPart(number)));
  }

  /** For parts that go together, and lie within their words. The live slots end at {@code top}. */
  public long ofSmallParts(long real, long imaginary, int top) {
    return fill(heap.newRecord(Word.COMPLEX_HEADER, top), real, imaginary);
  }

  /** COMPLEX: one float makes both parts floats, of the longer format. */
  @TruffleBoundary
  public long of(long real, long imaginary) {
    Numbers.require(real);
    Numbers.require(imaginary);
    if (isDouble(real) || isDouble(imaginary)) {
      return ofFloats(numbers.toDouble(real), numbers.toDouble(imaginary), false);
    }
    if (Word.isSingleFloat(real) || Word.isSingleFloat(imaginary)) {
      return ofFloats(numbers.towardSingle(real), numbers.towardSingle(imaginary), true);
    }
    return ofHeldAnd(stack.hold(real), imaginary);
  }

  public long of(ExactComplex value) {
    int real = stack.hold(numbers.rational(value.real()));
    return ofHeldAnd(real, numbers.rational(value.imaginary()));
  }

  public long ofFloats(double real, double imaginary, boolean isSingle) {
    int held = stack.hold(floating(real, isSingle));
    return ofHeldAnd(held, floating(imaginary, isSingle));
  }

  /** Either number may be real. */
  @TruffleBoundary
  public long apply(ComplexOperator operator, long first, long second) {
    require(first);
    if (isZero(second) && operator == ComplexOperator.DIVIDE) {
      throw Arithmetic.divisionByZero();
    }
    if (operator.givesExactZero(first, second)) {
      return ZERO;
    }
    if (isExact(first) && isExact(second)) {
      return of(operator.apply(toExact(first), toExact(second)));
    }
    boolean isSingle = makeSingle(first, second);
    double a = operand(realPart(first), isSingle);
    double b = operand(imaginaryPart(first), isSingle);
    double c = operand(realPart(second), isSingle);
    double d = operand(imaginaryPart(second), isSingle);
    return ofFloats(
        operator.real(a, b, c, d, isSingle), operator.imaginary(a, b, c, d, isSingle), isSingle);
  }

  /** The absolute value, which is exact if it can be. */
  @TruffleBoundary
  public long abs(long complex) {
    Ratio exact = isExact(complex) ? toExact(complex).norm().exactSqrt() : null;
    if (exact != null) {
      return numbers.rational(exact);
    }
    long real = realPart(complex);
    long imaginary = imaginaryPart(complex);
    return floating(
        Word.isLargeNumber(real) || Word.isLargeNumber(imaginary)
            ? Math.hypot(numbers.toDouble(real), numbers.toDouble(imaginary))
            : smallHypot(numbers.toDouble(real), numbers.toDouble(imaginary)),
        makeSingle(complex, complex));
  }

  /** The square of a number that lies within its word cannot leave the range of doubles. */
  public static double smallHypot(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private boolean isRealZero(long number) {
    Numbers.require(number);
    return number == ZERO || (numbers.isFloat(number) && numbers.toDouble(number) == 0);
  }

  private boolean isDouble(long number) {
    return numbers.isFloat(number) && !Word.isSingleFloat(number);
  }

  /** A rational is first rounded to the format of the float that it meets. */
  private double operand(long part, boolean isSingle) {
    return isSingle && !numbers.isFloat(part)
        ? (float) numbers.towardSingle(part)
        : numbers.toDouble(part);
  }

  private long floating(double value, boolean isSingle) {
    return isSingle ? Numbers.single(value) : numbers.floating(value + 0.0);
  }

  private long ofHeldAnd(int real, long imaginary) {
    if (imaginary == ZERO) {
      return stack.release(real);
    }
    stack.hold(imaginary);
    long record = heap.newRecord(Word.COMPLEX_HEADER, stack.top());
    stack.setTop(real);
    return fill(record, stack.get(real), imaginary);
  }

  private long fill(long record, long real, long imaginary) {
    if (NONE_MADE.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      NONE_MADE.invalidate();
    }
    heap.initialize(record, 0, real);
    heap.initialize(record, 1, imaginary);
    return Word.asComplex(heap.finishRecord(record, Word.COMPLEX_HEADER));
  }
}
