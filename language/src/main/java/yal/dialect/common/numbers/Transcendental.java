package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import yal.builtins.numbers.NumberFunction;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Arithmetic;
import yal.values.Numbers;

/**
 * Powers, roots and the like. Each node handles the common cases, and leaves the rest to Powers.
 */
public final class Transcendental {
  private static final long ZERO = Word.fixnum(0);
  private static final long ONE = Word.fixnum(1);

  private Transcendental() {}

  @Builtin(names = "SQRT", takes = "number", help = "The square root.")
  abstract static class Sqrt extends NumberFunction {
    @Specialization(guards = "isNonNegativeDouble(n)")
    long ofDouble(VirtualFrame frame, long n) {
      return floating(frame, Math.sqrt(Word.smallFloatValue(n)));
    }

    @Specialization(guards = "isNonNegativeSingle(n)")
    long ofSingle(long n) {
      return Word.singleFloat((float) Math.sqrt(Word.singleFloatValue(n)));
    }

    @Specialization(guards = {"isFixnum(n)", "n >= 0"})
    long small(long n) {
      double root = Math.sqrt((double) Word.fixnumValue(n));
      long whole = (long) root;
      return whole * whole == Word.fixnumValue(n)
          ? Word.fixnum(whole)
          : Word.singleFloat((float) root);
    }

    @Fallback
    long any(VirtualFrame frame, long n) {
      publishTop(frame);
      return Powers.sqrt(context, n);
    }

    static boolean isNonNegativeDouble(long n) {
      return Word.isSmallFloat(n) && Word.smallFloatValue(n) >= 0;
    }

    static boolean isNonNegativeSingle(long n) {
      return Word.isSingleFloat(n) && Word.singleFloatValue(n) >= 0;
    }
  }

  @Builtin(names = "EXPT", takes = "base exponent", help = "The base to the power of the exponent.")
  @Primitive
  @ImportStatic(Arithmetic.class)
  abstract static class Expt extends SubrBody.Binary {
    @Specialization(guards = "hasSmallPower(base, exponent)")
    long small(long base, long exponent) {
      return Arithmetic.smallPower(base, exponent);
    }

    @Specialization(guards = {"isSmallFloat(base)", "isFixnum(exponent)", "exponent > 0"})
    long ofDouble(VirtualFrame frame, long base, long exponent) {
      double power = Powers.product(Word.smallFloatValue(base), Word.fixnumValue(exponent), false);
      return Word.fitsSmallFloat(power) ? Word.smallFloat(power) : any(frame, base, exponent);
    }

    @Specialization(guards = {"isSingleFloat(base)", "isFixnum(exponent)", "exponent > 0"})
    long ofSingle(long base, long exponent) {
      return Numbers.single(
          Powers.product(Word.singleFloatValue(base), Word.fixnumValue(exponent), true));
    }

    @Fallback
    long any(VirtualFrame frame, long base, long exponent) {
      publishTop(frame);
      return Powers.expt(context, base, exponent);
    }
  }

  @Builtin(
      names = "LOG",
      takes = "number [base]",
      help = "The logarithm, by default the natural one.")
  abstract static class Log extends SubrBody.Variadic {
    @Specialization
    long log(int first) {
      long n = stack.get(first);
      if (count == 1
          && !Word.isLargeNumber(n)
          && !Word.isComplex(n)
          && n != ONE
          && context.numbers.toDouble(n) > 0) {
        return Powers.inexact(context, n, n, Math.log(context.numbers.toDouble(n)));
      }
      return count == 1 ? Powers.log(context, n) : Powers.log(context, n, stack.get(first + 1));
    }
  }

  @Builtin(names = "ATAN", takes = "y [x]", help = "The angle whose tangent is y, or y over x.")
  abstract static class Atan extends SubrBody.Extensible {
    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      long y = stack.get(first);
      return Word.isComplex(y) ? ofComplex(y) : execute(frame, y, ONE);
    }

    @TruffleBoundary
    private long ofComplex(long z) {
      return Complex.of(context, z).atan().inFormatOf(context, z, z);
    }

    @Specialization
    long atan(long y, long x) {
      if (y == ZERO && context.arithmetic.sign(x) > 0) {
        return ZERO;
      }
      double angle = angle(context.numbers.toDouble(y), context.numbers.toDouble(x));
      return Powers.inexact(context, y, x, angle);
    }

    @TruffleBoundary
    private static double angle(double y, double x) {
      // A zero has no sign, whatever made it.
      return Math.atan2(y + 0.0, x + 0.0);
    }
  }

  @Builtin(
      names = "EXP SIN COS TAN ASIN ACOS SINH COSH TANH ASINH ACOSH ATANH",
      takes = "number",
      help = "The function of that name. Angles are in radians.")
  abstract static class OfOneNumber extends NumberFunction {
    @CompilationFinal private RealFunction function = RealFunction.EXP;
    private final BranchProfile leavesReals = BranchProfile.create();

    @Override
    protected void prepare() {
      function = RealFunction.valueOf(name);
    }

    @Specialization(guards = "isSmallFloat(n)")
    long ofDouble(VirtualFrame frame, long n) {
      double result = function.apply(Word.smallFloatValue(n));
      return Double.isNaN(result) ? complex(frame, n) : floating(frame, result);
    }

    @Specialization(guards = "isSingleFloat(n)")
    long ofSingle(VirtualFrame frame, long n) {
      double result = function.apply(Word.singleFloatValue(n));
      return Double.isNaN(result) ? complex(frame, n) : Numbers.single(result);
    }

    @Fallback
    long any(VirtualFrame frame, long n) {
      double result = Word.isComplex(n) ? Double.NaN : function.apply(context.numbers.toDouble(n));
      if (Double.isNaN(result)) {
        return complex(frame, n);
      }
      publishTop(frame);
      return n == (function == RealFunction.ACOS || function == RealFunction.ACOSH ? ONE : ZERO)
          ? Word.fixnum((long) result)
          : Powers.inexact(context, n, n, result);
    }

    private long complex(VirtualFrame frame, long n) {
      leavesReals.enter();
      publishTop(frame);
      return inComplexPlane(n);
    }

    @TruffleBoundary
    private long inComplexPlane(long n) {
      return Complex.of(context, n).apply(function).inFormatOf(context, n, n);
    }
  }
}
