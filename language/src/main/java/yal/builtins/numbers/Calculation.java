package yal.builtins.numbers;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Arithmetic;
import yal.values.ComplexOperator;
import yal.values.Numbers;

/**
 * The four operations. Each starts out for small integers or for floats, which compile to machine
 * instructions, and takes on the general case only when it meets one.
 */
public final class Calculation {
  private Calculation() {}

  /** An operation that is applied from left to right. One argument follows the unit. */
  @Primitive
  @ImportStatic(ComplexOperator.class)
  public abstract static class Operation extends SubrBody.Extensible implements SubrBody.LeftFold {
    private final long unit;

    protected Operation(long unit) {
      this.unit = Word.fixnum(unit);
    }

    @Override
    public final long unit() {
      return unit;
    }

    @Override
    @ExplodeLoop
    protected long applyToSlots(VirtualFrame frame, int first) {
      long result = count < 2 ? unit : stack.get(first);
      for (int i = count < 2 ? 0 : 1; i < count; i++) {
        result = execute(frame, result, stack.get(first + i));
      }
      return result;
    }

    /** The way to the general case, which may allocate. */
    protected final Arithmetic arithmetic(VirtualFrame frame) {
      publishTop(frame);
      return context.arithmetic;
    }

    @NeverDefault
    protected final ComplexOperation onComplexes(ComplexOperator operator) {
      return new ComplexOperation(context, operator);
    }

    protected final long floating(VirtualFrame frame, double value) {
      if (CompilerDirectives.injectBranchProbability(
          CompilerDirectives.FASTPATH_PROBABILITY, Word.fitsSmallFloat(value))) {
        return Word.smallFloat(value);
      }
      publishTop(frame);
      return context.numbers.floating(value);
    }

    /** Whether one is a float and the other a float or an integer, both within their words. */
    protected static boolean makeFloat(long a, long b) {
      return Word.isSmallFloat(a)
          ? Word.isSmallFloat(b) || Word.isFixnum(b)
          : Word.isSmallFloat(b) && Word.isFixnum(a);
    }

    /** The same for single floats. */
    protected static boolean makeSingle(long a, long b) {
      return Word.isSingleFloat(a)
          ? Word.isSingleFloat(b) || Word.isFixnum(b)
          : Word.isSingleFloat(b) && Word.isFixnum(a);
    }

    protected static float toSingle(long word) {
      return Word.isFixnum(word) ? (float) Word.fixnumValue(word) : Word.singleFloatValue(word);
    }

    protected static double toDouble(long word) {
      return Word.isFixnum(word) ? (double) Word.fixnumValue(word) : Word.smallFloatValue(word);
    }
  }

  @Builtin(names = "PLUS +", takes = "numbers...", help = "The sum.")
  abstract static class Plus extends Operation implements SubrBody.OnDoubles {
    Plus() {
      super(0);
    }

    @Override
    public double apply(double a, double b) {
      return a + b;
    }

    @Override
    public float applyToSingles(float a, float b) {
      return a + b;
    }

    @Specialization(guards = "areFixnums(a, b)", rewriteOn = ArithmeticException.class)
    long small(long a, long b) {
      return Math.addExact(a, b);
    }

    @Specialization(guards = "makeFloat(a, b)")
    long floats(VirtualFrame frame, long a, long b) {
      return floating(frame, toDouble(a) + toDouble(b));
    }

    @Specialization(guards = "makeSingle(a, b)")
    long singles(long a, long b) {
      return Numbers.single(toSingle(a) + toSingle(b));
    }

    @Specialization(guards = "eitherIsComplex(a, b)")
    long complex(
        VirtualFrame frame,
        long a,
        long b,
        @Cached("onComplexes(ADD)") ComplexOperation operation) {
      return operation.apply(a, b, top(frame));
    }

    @Specialization(guards = "!makeFloat(a, b)", replaces = "small")
    long any(VirtualFrame frame, long a, long b) {
      return Word.areFixnums(a, b) && Word.fitsFixnum(a) && Word.fitsFixnum(b)
          ? a + b
          : arithmetic(frame).add(a, b);
    }
  }

  @Builtin(
      names = "DIFFERENCE - MINUS",
      takes = "number more...",
      help = "The first number less the others; of one number, its negative.")
  abstract static class Difference extends Operation implements SubrBody.OnDoubles {
    Difference() {
      super(0);
    }

    @Override
    public double apply(double a, double b) {
      return a - b;
    }

    @Override
    public float applyToSingles(float a, float b) {
      return a - b;
    }

    @Specialization(guards = "areFixnums(a, b)", rewriteOn = ArithmeticException.class)
    long small(long a, long b) {
      return Math.subtractExact(a, b);
    }

    @Specialization(guards = "makeFloat(a, b)")
    long floats(VirtualFrame frame, long a, long b) {
      return floating(frame, toDouble(a) - toDouble(b));
    }

    @Specialization(guards = "makeSingle(a, b)")
    long singles(long a, long b) {
      return Numbers.single(toSingle(a) - toSingle(b));
    }

    @Specialization(guards = "eitherIsComplex(a, b)")
    long complex(
        VirtualFrame frame,
        long a,
        long b,
        @Cached("onComplexes(SUBTRACT)") ComplexOperation operation) {
      return operation.apply(a, b, top(frame));
    }

    @Specialization(guards = "!makeFloat(a, b)", replaces = "small")
    long any(VirtualFrame frame, long a, long b) {
      return Word.areFixnums(a, b) && Word.fitsFixnum(a) && Word.fitsFixnum(b)
          ? a - b
          : arithmetic(frame).subtract(a, b);
    }
  }

  @Builtin(names = "TIMES *", takes = "numbers...", help = "The product.")
  abstract static class Times extends Operation implements SubrBody.OnDoubles {
    Times() {
      super(1);
    }

    @Override
    public double apply(double a, double b) {
      return a * b;
    }

    @Override
    public float applyToSingles(float a, float b) {
      return a * b;
    }

    /** In Common Lisp an exact zero makes the product exact. */
    @Override
    public boolean converts(long fixnum) {
      return fixnum != 0;
    }

    @Specialization(guards = "areFixnums(a, b)", rewriteOn = ArithmeticException.class)
    long small(long a, long b) {
      return Math.multiplyExact(a, Word.fixnumValue(b));
    }

    @Specialization(guards = "makeFloat(a, b)")
    long floats(VirtualFrame frame, long a, long b) {
      return context.conventions.keepsExact() && (a == 0 || b == 0)
          ? 0
          : floating(frame, toDouble(a) * toDouble(b));
    }

    @Specialization(guards = "makeSingle(a, b)")
    long singles(long a, long b) {
      return a == 0 || b == 0 ? 0 : Numbers.single(toSingle(a) * toSingle(b));
    }

    @Specialization(guards = "eitherIsComplex(a, b)")
    long complex(
        VirtualFrame frame,
        long a,
        long b,
        @Cached("onComplexes(MULTIPLY)") ComplexOperation operation) {
      return operation.apply(a, b, top(frame));
    }

    @Specialization(guards = "!makeFloat(a, b)", replaces = "small")
    long any(VirtualFrame frame, long a, long b) {
      long product = a * Word.fixnumValue(b);
      return Word.areFixnums(a, b)
              && Math.multiplyHigh(a, Word.fixnumValue(b)) == product >> (Long.SIZE - 1)
          ? product
          : arithmetic(frame).multiply(a, b);
    }
  }

  @Builtin(
      names = "QUOTIENT / RECIP",
      takes = "number more...",
      help = "The first number divided by the others; of one, 1 divided by it. Integers truncate.")
  abstract static class Quotient extends Operation implements SubrBody.OnDoubles {
    Quotient() {
      super(1);
    }

    @Override
    public double apply(double a, double b) {
      return a / b;
    }

    @Specialization(guards = {"areFixnums(a, b)", "b > 0"})
    long small(long a, long b) {
      return Word.fixnum(Word.fixnumValue(a) / Word.fixnumValue(b));
    }

    @Specialization(guards = {"makeFloat(a, b)", "!isZero(b)"})
    long floats(VirtualFrame frame, long a, long b) {
      return floating(frame, toDouble(a) / toDouble(b));
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      return arithmetic(frame).quotient(a, b);
    }

    static boolean isZero(long word) {
      return toDouble(word) == 0;
    }
  }

  @Builtin(
      names = "REMAINDER",
      takes = "number divisor",
      help = "What a truncating division leaves, with the sign of the number.")
  @Primitive
  abstract static class Remainder extends SubrBody.Binary {
    @Specialization(guards = {"areFixnums(a, b)", "b > 0"})
    long small(long a, long b) {
      return a % b;
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return context.arithmetic.remainder(a, b);
    }
  }

  @Builtin(
      names = "MOD",
      takes = "number divisor",
      help = "The remainder that has the sign of the divisor.")
  @Primitive
  abstract static class Mod extends SubrBody.Binary {
    @Specialization(guards = {"areFixnums(a, b)", "b > 0"})
    long small(long a, long b) {
      long remainder = a % b;
      return remainder < 0 ? remainder + b : remainder;
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return context.arithmetic.modulus(a, b);
    }
  }

  @Builtin(names = "DIVIDE", takes = "number divisor", help = "The list (quotient remainder).")
  abstract static class Divide extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long divide(int first) {
      int quotient =
          stack.hold(context.arithmetic.quotient(stack.get(first), stack.get(first + 1)));
      long remainder = context.arithmetic.remainder(stack.get(first), stack.get(first + 1));
      return lists.of(stack.get(quotient), remainder);
    }
  }

  @Builtin(names = "ADD1 1+", takes = "number", help = "The number plus one.")
  @Primitive
  abstract static class Add1 extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)", rewriteOn = ArithmeticException.class)
    long small(long n) {
      return Math.addExact(n, Word.fixnum(1));
    }

    @Specialization(replaces = "small")
    long any(VirtualFrame frame, long n) {
      if (Word.isFixnum(n) && Word.fitsFixnum(n)) {
        return n + Word.fixnum(1);
      }
      publishTop(frame);
      return context.arithmetic.add(n, Word.fixnum(1));
    }
  }

  @Builtin(names = "SUB1 1-", takes = "number", help = "The number less one.")
  @Primitive
  abstract static class Sub1 extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)", rewriteOn = ArithmeticException.class)
    long small(long n) {
      return Math.subtractExact(n, Word.fixnum(1));
    }

    @Specialization(replaces = "small")
    long any(VirtualFrame frame, long n) {
      if (Word.isFixnum(n) && Word.fitsFixnum(n)) {
        return n - Word.fixnum(1);
      }
      publishTop(frame);
      return context.arithmetic.subtract(n, Word.fixnum(1));
    }
  }
}
