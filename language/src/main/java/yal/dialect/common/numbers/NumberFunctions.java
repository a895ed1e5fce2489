package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.math.BigInteger;
import yal.builtins.numbers.Calculation;
import yal.builtins.numbers.NumberFunction;
import yal.dialect.common.data.RandomState;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Routine;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Complexes;
import yal.values.Fault;
import yal.values.Gcd;
import yal.values.Numbers;
import yal.values.Ratio;

/** The parts of numbers, conversions, and random numbers. */
public final class NumberFunctions {
  private static final long ONE = Word.fixnum(1);

  private NumberFunctions() {}

  @Builtin(
      names = "RATIONALP",
      takes = "value",
      help = "Whether the value is an integer or a ratio.")
  @Primitive(inert = true)
  abstract static class Rationalp extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(Word.isNumber(value) && !context.numbers.isFloat(value));
    }
  }

  @Builtin(names = "%SINGLE-FLOAT-P", takes = "value", help = "")
  @Primitive(inert = true)
  abstract static class SingleFloatp extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(Word.isSingleFloat(value));
    }
  }

  @Builtin(names = "%DOUBLE-FLOAT-P", takes = "value", help = "")
  @Primitive(inert = true)
  abstract static class DoubleFloatp extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(!Word.isSingleFloat(value) && context.numbers.isFloat(value));
    }
  }

  @Builtin(names = "NUMERATOR", takes = "rational", help = "The upper part, in lowest terms.")
  abstract static class Numerator extends SubrBody.Unary {
    @Specialization
    long numerator(long n) {
      Numbers numbers = context.numbers;
      return numbers.isInteger(n) ? n : numbers.integer(exact(numbers, n).numerator());
    }
  }

  @Builtin(names = "DENOMINATOR", takes = "rational", help = "The lower part, in lowest terms.")
  abstract static class Denominator extends SubrBody.Unary {
    @Specialization
    long denominator(long n) {
      Numbers numbers = context.numbers;
      return numbers.isInteger(n) ? ONE : numbers.integer(exact(numbers, n).denominator());
    }
  }

  @Builtin(names = "RATIONAL", takes = "number", help = "The exact value of a float.")
  abstract static class Rational extends SubrBody.Unary {
    @Specialization
    long rational(long n) {
      return Word.isFixnum(n) ? n : context.numbers.rational(context.numbers.toRatio(n));
    }
  }

  @Builtin(
      names = "FLOAT",
      takes = "number [like]",
      help = "The nearest float, of the same format as the second argument.")
  @Primitive
  abstract static class ToFloat extends SubrBody.Extensible {
    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      long n = stack.get(first);
      return execute(frame, n, n);
    }

    @Specialization(guards = "!isDouble(like)")
    long toSingle(long n, long like) {
      if (count == 2 && !Word.isSingleFloat(like)) {
        throw Fault.of("{} is not a float", like).expecting("FLOAT");
      }
      return Numbers.single(context.numbers.towardSingle(n));
    }

    @Specialization(guards = "isDouble(like)")
    long toDouble(VirtualFrame frame, long n, @SuppressWarnings("unused") long like) {
      double value = context.numbers.toDouble(n);
      if (Word.fitsSmallFloat(value)) {
        return Word.smallFloat(value);
      }
      publishTop(frame);
      return context.numbers.floating(value);
    }

    boolean isDouble(long word) {
      return !Word.isSingleFloat(word) && context.numbers.isFloat(word);
    }
  }

  @Builtin(
      names = "SIGNUM",
      takes = "number",
      help = "The number over its absolute value, or a zero itself.")
  @Primitive
  abstract static class Signum extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)")
    long small(long n) {
      return Word.fixnum(Long.signum(n));
    }

    @Specialization(guards = "isSingleFloat(n)")
    long ofSingle(long n) {
      return Word.singleFloat(Math.signum(Word.singleFloatValue(n)));
    }

    @Specialization(guards = "isComplex(n)")
    long ofComplex(VirtualFrame frame, long n) {
      publishTop(frame);
      return direction(n);
    }

    @TruffleBoundary
    private long direction(long n) {
      Complexes complexes = context.arithmetic.complexes;
      if (complexes.isZero(n)) {
        return n;
      }
      int held = stack.hold(n);
      long size = complexes.abs(n);
      return context.arithmetic.divide(stack.release(held), size);
    }

    @Fallback
    long any(long n) {
      return context.numbers.isFloat(n)
          ? Word.smallFloat(Math.signum(context.numbers.toDouble(n)))
          : Word.fixnum(context.arithmetic.sign(n));
    }
  }

  @Builtin(
      names = "ISQRT",
      takes = "natural",
      help = "The greatest integer whose square is not greater.")
  abstract static class Isqrt extends NumberFunction {
    @Specialization(guards = {"isFixnum(n)", "n >= 0"})
    long small(long n) {
      long root = (long) Math.sqrt((double) Word.fixnumValue(n));
      // Rounding can lift the root of a number just below a square.
      return Word.fixnum(root * root > Word.fixnumValue(n) ? root - 1 : root);
    }

    @Fallback
    long any(VirtualFrame frame, long n) {
      publishTop(frame);
      return large(n);
    }

    @TruffleBoundary
    private long large(long n) {
      BigInteger value = context.numbers.toInteger(n);
      if (value.signum() < 0) {
        throw Fault.of("{} is negative", n).expecting("(INTEGER 0)");
      }
      return context.numbers.integer(value.sqrt());
    }
  }

  @Builtin(names = "LCM", takes = "integers...", help = "The least common multiple.")
  abstract static class Lcm extends Calculation.Operation {
    Lcm() {
      super(1);
    }

    @Specialization(guards = "haveSmallProduct(a, b)")
    long small(long a, long b) {
      long x = Word.fixnumValue(a);
      long y = Word.fixnumValue(b);
      return Word.fixnum(x == 0 ? 0 : Math.abs(x / Gcd.of(x, y) * y));
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      publishTop(frame);
      return large(context.numbers, a, b);
    }

    static boolean haveSmallProduct(long a, long b) {
      return Word.areFixnums(a, b) && (int) a == a && (int) b == b;
    }

    @TruffleBoundary
    private static long large(Numbers numbers, long a, long b) {
      BigInteger x = numbers.toInteger(a).abs();
      BigInteger y = numbers.toInteger(b).abs();
      if (x.signum() == 0) {
        return a;
      }
      BigInteger missing = x.min(y).divide(Gcd.of(x, y));
      numbers.requireSize(x.max(y).bitLength() + missing.bitLength() - 1.0);
      return numbers.integer(x.max(y).multiply(missing));
    }
  }

  @Builtin(
      names = "RANDOM",
      takes = "limit [state]",
      help = "A number of the limit's type, from zero up to the limit.")
  abstract static class RandomNumber extends SubrBody.Extensible {
    @SuppressWarnings("NullAway.Init") // Set by prepare.
    @CompilationFinal
    private Ref usualState;

    @Override
    protected void prepare() {
      usualState = CommonRuntime.of(site).standard.randomState;
    }

    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      return execute(frame, stack.get(first), usualState.get());
    }

    @Specialization
    long draw(long limit, long state) {
      RandomState random = RandomState.require(heap, state);
      if (Word.isFixnum(limit) && limit > 0) {
        return Word.fixnum(random.nextLong(Word.fixnumValue(limit)));
      }
      if (Word.isSingleFloat(limit) && Word.singleFloatValue(limit) > 0) {
        return Word.singleFloat(random.nextFloat(Word.singleFloatValue(limit)));
      }
      if (Word.isSmallFloat(limit) && Word.smallFloatValue(limit) > 0) {
        double value = random.nextDouble() * Word.smallFloatValue(limit);
        return Word.fitsSmallFloat(value)
            ? Word.smallFloat(value)
            : context.numbers.floating(value);
      }
      return large(limit, random);
    }

    @TruffleBoundary
    private long large(long limit, RandomState random) {
      Numbers numbers = context.numbers;
      if (context.arithmetic.sign(limit) <= 0 || numbers.isRatio(limit)) {
        throw Fault.of("{} is not a positive integer or float", limit)
            .expecting("(OR (INTEGER 1) (FLOAT (0.0)))");
      }
      if (numbers.isFloat(limit)) {
        return numbers.floating(random.nextDouble(numbers.toDouble(limit)));
      }
      BigInteger bound = numbers.toInteger(limit);
      byte[] bytes = new byte[bound.bitLength() / Byte.SIZE + Long.BYTES];
      random.nextBytes(bytes);
      return numbers.integer(new BigInteger(bytes).mod(bound));
    }
  }

  @Builtin(names = "RANDOM-STATE-P", takes = "value", help = "Whether the value is a random state.")
  static final class RandomStateP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.isA(0, RandomState.class));
    }
  }

  @Builtin(
      names = "MAKE-RANDOM-STATE",
      takes = "[state]",
      help = "A copy of the state or of *RANDOM-STATE*, or for T an unpredictable one.")
  static final class MakeRandomState extends Routine {
    @Override
    protected long run(Call call) {
      return newRandomState(call);
    }
  }

  private static long newRandomState(Call call) {
    long given = call.isTrue(0) ? call.get(0) : call.runtime.standard.randomState.get();
    RandomState state =
        call.get(0) == Word.T
            ? RandomState.unpredictable()
            : RandomState.require(call.heap, given).copy();
    call.heap.makeRoomFor(1);
    return call.heap.add(state, 1).word();
  }

  private static Ratio exact(Numbers numbers, long n) {
    if (numbers.isFloat(n)) {
      throw Fault.of("{} is not rational", n).expecting("RATIONAL");
    }
    return numbers.toRatio(n);
  }
}
