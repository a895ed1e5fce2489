package yal.dialect.common.numbers;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.builtins.numbers.Calculation;
import yal.builtins.numbers.ComplexOperation;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Numbers;

/** Division, exact or rounded. */
public final class Division {
  private Division() {}

  @Builtin(
      names = "/",
      takes = "number more...",
      help = "The first number divided by the others; of one, 1 divided by it.")
  abstract static class Divide extends Calculation.Operation implements SubrBody.OnDoubles {
    Divide() {
      super(1);
    }

    @Override
    public double apply(double a, double b) {
      return a / b;
    }

    /** An exact zero divided by a float stays exact. */
    @Override
    public boolean converts(long fixnum) {
      return fixnum != 0;
    }

    @Specialization(guards = {"makeFloat(a, b)", "!isZero(a)", "!isZero(b)"})
    long floats(VirtualFrame frame, long a, long b) {
      return floating(frame, toDouble(a) / toDouble(b));
    }

    @Specialization(guards = {"makeSingle(a, b)", "a != 0", "isDivisor(b)"})
    long singles(long a, long b) {
      return Numbers.single(toSingle(a) / toSingle(b));
    }

    @Specialization(guards = {"areFixnums(a, b)", "b > 0", "divides(a, b)"})
    long small(long a, long b) {
      return Word.fixnum(a / b);
    }

    @Specialization(guards = "eitherIsComplex(a, b)")
    long complex(
        VirtualFrame frame,
        long a,
        long b,
        @Cached("onComplexes(DIVIDE)") ComplexOperation operation) {
      return operation.apply(a, b, top(frame));
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      return arithmetic(frame).divide(a, b);
    }

    static boolean isZero(long word) {
      return toDouble(word) == 0;
    }

    static boolean isDivisor(long word) {
      return toSingle(word) != 0;
    }

    static boolean divides(long a, long b) {
      return a % b == 0;
    }
  }

  @Builtin(
      names = "FLOOR CEILING TRUNCATE ROUND",
      takes = "number [divisor]",
      help = "The quotient as an integer, rounded as the name says, and the remainder.",
      hasValues = true)
  abstract static class Rounded extends RoundedDivision {
    @Specialization(guards = {"areFixnums(a, b)", "isPlainDivisor(b)"})
    long small(long a, long b) {
      long quotient = rounding.quotient(Word.fixnumValue(a), Word.fixnumValue(b));
      return context.values.of(Word.fixnum(quotient), a - quotient * b);
    }

    @Specialization(guards = "areDoubles(a, b)")
    long doubles(long a, long b) {
      return ofDoubles(a, b);
    }

    @Specialization(guards = "areSingles(a, b)")
    long singles(long a, long b) {
      return ofSingles(a, b);
    }

    @Fallback
    long any(long a, long b) {
      return ofAny(a, b);
    }

    /** The least fixnum over -1 is no fixnum. */
    static boolean isPlainDivisor(long b) {
      return b != 0 && b != Word.fixnum(-1);
    }
  }

  @Builtin(
      names = "FFLOOR FCEILING FTRUNCATE FROUND",
      takes = "number [divisor]",
      help = "FLOOR, CEILING, TRUNCATE or ROUND, with the quotient as a float.",
      hasValues = true)
  abstract static class RoundedToFloat extends RoundedDivision {
    @Specialization(guards = "areDoubles(a, b)")
    long doubles(long a, long b) {
      return ofDoubles(a, b);
    }

    @Specialization(guards = "areSingles(a, b)")
    long singles(long a, long b) {
      return ofSingles(a, b);
    }

    @Fallback
    long any(long a, long b) {
      return ofAny(a, b);
    }

    @Override
    boolean givesFloat() {
      return true;
    }
  }
}
