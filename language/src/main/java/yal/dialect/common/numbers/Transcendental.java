package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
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

  /** Beyond this, adding 1 to a square changes no double. */
  private static final double HUGE = 1e9;

  private Transcendental() {}

  @Builtin(names = "SQRT", takes = "number", help = "The square root.")
  abstract static class Sqrt extends NumberFunction {
    @Specialization(guards = "isSmallFloat(n)")
    long ofDouble(VirtualFrame frame, long n) {
      return floating(frame, Powers.real(name, n, Math.sqrt(Word.smallFloatValue(n))));
    }

    @Specialization(guards = "isSingleFloat(n)")
    long ofSingle(long n) {
      return Word.singleFloat((float) Powers.real(name, n, Math.sqrt(Word.singleFloatValue(n))));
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
      if (count == 1 && !Word.isLargeNumber(n) && n != ONE && context.numbers.toDouble(n) > 0) {
        return Powers.inexact(context, name, n, n, Math.log(context.numbers.toDouble(n)));
      }
      return count == 1 ? Powers.log(context, n) : Powers.log(context, n, stack.get(first + 1));
    }
  }

  @Builtin(names = "ATAN", takes = "y [x]", help = "The angle whose tangent is y, or y over x.")
  abstract static class Atan extends SubrBody.Extensible {
    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      return execute(frame, stack.get(first), ONE);
    }

    @Specialization
    long atan(long y, long x) {
      if (y == ZERO && context.arithmetic.sign(x) > 0) {
        return ZERO;
      }
      double angle = angle(context.numbers.toDouble(y), context.numbers.toDouble(x));
      return Powers.inexact(context, name, y, x, angle);
    }

    @TruffleBoundary
    private static double angle(double y, double x) {
      return Math.atan2(y, x);
    }
  }

  @Builtin(
      names = "EXP SIN COS TAN ASIN ACOS SINH COSH TANH ASINH ACOSH ATANH",
      takes = "number",
      help = "The function of that name. Angles are in radians.")
  abstract static class OfOneNumber extends NumberFunction {
    private enum Formula {
      EXP,
      SIN,
      COS,
      TAN,
      ASIN,
      ACOS,
      SINH,
      COSH,
      TANH,
      ASINH,
      ACOSH,
      ATANH
    }

    @CompilationFinal private Formula formula = Formula.EXP;

    @Override
    protected void prepare() {
      formula = Formula.valueOf(name);
    }

    @Specialization(guards = "isSmallFloat(n)")
    long ofDouble(VirtualFrame frame, long n) {
      return floating(frame, Powers.real(name, n, apply(Word.smallFloatValue(n))));
    }

    @Specialization(guards = "isSingleFloat(n)")
    long ofSingle(long n) {
      return Numbers.single(Powers.real(name, n, apply(Word.singleFloatValue(n))));
    }

    @Fallback
    long any(VirtualFrame frame, long n) {
      publishTop(frame);
      double result = apply(context.numbers.toDouble(n));
      return n == (formula == Formula.ACOS || formula == Formula.ACOSH ? ONE : ZERO)
          ? Word.fixnum((long) result)
          : Powers.inexact(context, name, n, n, result);
    }

    /** The compiler has instructions for the first three. */
    private double apply(double x) {
      if (formula == Formula.EXP) {
        return Math.exp(x);
      }
      if (formula == Formula.SIN) {
        return Math.sin(x);
      }
      return formula == Formula.COS ? Math.cos(x) : applyRare(x);
    }

    @TruffleBoundary
    private double applyRare(double x) {
      return switch (formula) {
        case TAN -> Math.tan(x);
        case ASIN -> Math.asin(x);
        case ACOS -> Math.acos(x);
        case SINH -> Math.sinh(x);
        case COSH -> Math.cosh(x);
        case ASINH -> asinh(x);
        case ACOSH -> acosh(x);
        case ATANH -> atanh(x);
        default -> Math.tanh(x);
      };
    }
  }

  // Java has none of these three. LOG1P keeps the digits of a small result.

  private static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(
        size > HUGE
            ? Math.log(size) + Math.log(2)
            : Math.log1p(size + size * size / (1 + Math.hypot(1, size))),
        x);
  }

  private static double acosh(double x) {
    if (x < 1) {
      return Double.NaN;
    }
    return x > HUGE ? Math.log(x) + Math.log(2) : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  private static double atanh(double x) {
    if (Math.abs(x) == 1) {
      throw Arithmetic.divisionByZero();
    }
    return Math.copySign(Math.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x);
  }
}
