package yal.dialect.common.numbers;

import java.math.BigInteger;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;

/** The significand and the exponent of a float. floats.lisp builds on these. */
public final class FloatParts {
  /** A greater power would take every float out of range too. */
  private static final BigInteger LARGEST_POWER = BigInteger.valueOf(2200);

  private FloatParts() {}

  @Builtin(
      names = "INTEGER-DECODE-FLOAT",
      takes = "float",
      help = "The significand as an integer, the power of 2 that scales it, and the sign.",
      hasValues = true)
  static final class IntegerDecode extends Routine {
    @Override
    protected long run(Call call) {
      double value = valueOf(call);
      int digits = Word.isSingleFloat(call.get(0)) ? Float.PRECISION : Double.PRECISION;
      int exponent = value == 0 ? 0 : exponentOf(value) - digits + 1;
      int first = call.stack.hold(Word.fixnum((long) Math.scalb(Math.abs(value), -exponent)));
      call.stack.hold(Word.fixnum(exponent));
      call.stack.hold(Word.fixnum(value < 0 ? -1 : 1));
      return call.context.values.of(call.stack, first, 3);
    }
  }

  @Builtin(names = "SCALE-FLOAT", takes = "float power", help = "The float times 2 to the power.")
  static final class Scale extends Routine {
    @Override
    protected long run(Call call) {
      int power = call.integer(1).min(LARGEST_POWER).max(LARGEST_POWER.negate()).intValue();
      double scaled = Math.scalb(valueOf(call), power) + 0.0;
      return Powers.inexact(call.context, call.get(0), call.get(0), scaled);
    }
  }

  /** The float and those on each side of it, as far as there are any. */
  @Builtin(names = "%FLOATS-AROUND", takes = "float", help = "")
  static final class Around extends Routine {
    @Override
    protected long run(Call call) {
      double value = valueOf(call);
      double[] around =
          Word.isSingleFloat(call.get(0))
              ? new double[] {value, Math.nextUp((float) value), Math.nextDown((float) value)}
              : new double[] {value, Math.nextUp(value), Math.nextDown(value)};
      int list = call.context.lists.begin();
      for (double each : around) {
        if (Double.isFinite(each)) {
          call.context.lists.add(
              list, Powers.inexact(call.context, call.get(0), call.get(0), each));
        }
      }
      return call.context.lists.finish(list);
    }
  }

  private static double valueOf(Call call) {
    if (!call.context.numbers.isFloat(call.get(0))) {
      throw Fault.wrongType(call.get(0), "FLOAT");
    }
    return call.context.numbers.toDouble(call.get(0));
  }

  /** Of the leading bit, which in the very smallest doubles is not where Java looks. */
  private static int exponentOf(double value) {
    return Math.abs(value) < Double.MIN_NORMAL
        ? Math.getExponent(Math.scalb(value, Double.PRECISION)) - Double.PRECISION
        : Math.getExponent(value);
  }
}
