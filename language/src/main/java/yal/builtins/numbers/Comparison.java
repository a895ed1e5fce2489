package yal.builtins.numbers;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Numbers;

/** Predicates on numbers. */
public final class Comparison {
  private Comparison() {}

  /** Compares two numbers, compiling only the kinds that it has met. */
  static final class Order extends Node {
    /** Whether only equality is asked about, which complex numbers have too. */
    private final boolean isEquality;

    @CompilationFinal private boolean sawSingles;
    @CompilationFinal private boolean sawDoubles;
    @CompilationFinal private boolean sawOthers;

    Order(boolean isEquality) {
      this.isEquality = isEquality;
    }

    /** Negative, zero or positive, for two words that are not both fixnums. */
    long of(YalContext context, long a, long b) {
      if (sawSingles && isExactAsSingle(a) && isExactAsSingle(b)) {
        return sign(Calculation.Operation.toSingle(a), Calculation.Operation.toSingle(b));
      }
      if (sawDoubles && isExactAsFloat(a) && isExactAsFloat(b)) {
        return sign(toDouble(a), toDouble(b));
      }
      if (!sawOthers) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
      if (CompilerDirectives.inInterpreter()) {
        boolean singles = isExactAsSingle(a) && isExactAsSingle(b);
        boolean doubles = isExactAsFloat(a) && isExactAsFloat(b);
        sawSingles |= singles;
        sawDoubles |= doubles && !singles;
        sawOthers |= !singles && !doubles;
      }
      if (isEquality && Word.eitherIsComplex(a, b)) {
        return context.arithmetic.haveSameValue(a, b) ? 0 : 1;
      }
      return context.arithmetic.compare(a, b);
    }

    private static long sign(double x, double y) {
      return x < y ? -1 : x > y ? 1 : 0;
    }

    private static boolean isExactAsSingle(long word) {
      return Word.isSingleFloat(word) || (Word.isFixnum(word) && word << 40 >> 40 == word);
    }

    private static double toDouble(long word) {
      return Word.isSingleFloat(word)
          ? Word.singleFloatValue(word)
          : Calculation.Operation.toDouble(word);
    }

    private static boolean isExactAsFloat(long word) {
      return Word.isSmallFloat(word)
          || Word.isSingleFloat(word)
          || (Word.isFixnum(word) && (int) word == word);
    }
  }

  /** A relation that must hold between each number and the next. */
  @Primitive(inert = true)
  public abstract static class Relation extends SubrBody.Extensible
      implements SubrBody.ComparesDoubles {
    @Child private Order order;

    protected Relation() {
      this(false);
    }

    protected Relation(boolean isEquality) {
      order = new Order(isEquality);
    }

    protected abstract boolean holds(long a, long b);

    protected final void requireComparable(long number) {
      if (!order.isEquality || !Word.isComplex(number)) {
        Numbers.require(number);
      }
    }

    @Override
    public final boolean holdsOfDifference(double difference) {
      return difference < 0 ? holds(-1, 0) : difference > 0 ? holds(1, 0) : holds(0, 0);
    }

    protected final long test(long a, long b) {
      return Word.truth(Word.areFixnums(a, b) ? holds(a, b) : holds(order.of(context, a, b), 0));
    }

    @Override
    @ExplodeLoop
    protected long applyToSlots(VirtualFrame frame, int first) {
      requireComparable(stack.get(first, 0));
      boolean all = true;
      for (int i = 1; i < count; i++) {
        all &= test(stack.get(first, i - 1), stack.get(first, i)) != Word.NIL;
      }
      return Word.truth(all);
    }
  }

  @Builtin(
      names = "LESSP <",
      takes = "number more...",
      help = "Whether each number is less than the next.")
  abstract static class Less extends Relation {
    @Specialization
    long run(long a, long b) {
      return test(a, b);
    }

    @Override
    protected boolean holds(long a, long b) {
      return a < b;
    }
  }

  @Builtin(
      names = "GREATERP >",
      takes = "number more...",
      help = "Whether each number is greater than the next.")
  abstract static class Greater extends Relation {
    @Specialization
    long run(long a, long b) {
      return test(a, b);
    }

    @Override
    protected boolean holds(long a, long b) {
      return a > b;
    }
  }

  @Builtin(
      names = "<=",
      takes = "number more...",
      help = "Whether no number is greater than the next.")
  abstract static class AtMost extends Relation {
    @Specialization
    long run(long a, long b) {
      return test(a, b);
    }

    @Override
    protected boolean holds(long a, long b) {
      return a <= b;
    }
  }

  @Builtin(
      names = ">=",
      takes = "number more...",
      help = "Whether no number is less than the next.")
  abstract static class AtLeast extends Relation {
    @Specialization
    long run(long a, long b) {
      return test(a, b);
    }

    @Override
    protected boolean holds(long a, long b) {
      return a >= b;
    }
  }

  @Builtin(names = "=", takes = "number more...", help = "Whether the numbers have the same value.")
  abstract static class Same extends Relation {
    Same() {
      super(true);
    }

    @Specialization
    long run(long a, long b) {
      return test(a, b);
    }

    @Override
    protected boolean holds(long a, long b) {
      return a == b;
    }
  }

  /** A comparison of one number with a fixed integer. */
  @Primitive(inert = true)
  abstract static class Test extends SubrBody.Unary {
    @Child private Order order = new Order(this instanceof Zerop);

    /** Something that compares with zero as {@code n} does with the fixnum {@code bound}. */
    final long against(long bound, long n) {
      return Word.isFixnum(n) && bound == 0 ? n : general(bound, n);
    }

    private long general(long bound, long n) {
      return Word.isFixnum(n) ? Long.compare(n, bound) : order.of(context, n, bound);
    }
  }

  @Builtin(names = "ZEROP", takes = "number", help = "Whether the number is zero.")
  abstract static class Zerop extends Test {
    @Specialization
    long run(long n) {
      return Word.truth(against(Word.fixnum(0), n) == 0);
    }
  }

  @Builtin(names = "ONEP", takes = "number", help = "Whether the number is one.")
  abstract static class Onep extends Test {
    @Specialization
    long run(long n) {
      return Word.truth(against(Word.fixnum(1), n) == 0);
    }
  }

  @Builtin(names = "MINUSP", takes = "number", help = "Whether the number is less than zero.")
  abstract static class Minusp extends Test {
    @Specialization
    long run(long n) {
      return Word.truth(against(Word.fixnum(0), n) < 0);
    }
  }

  @Builtin(names = "PLUSP", takes = "number", help = "Whether the number is greater than zero.")
  abstract static class Plusp extends Test {
    @Specialization
    long run(long n) {
      return Word.truth(against(Word.fixnum(0), n) > 0);
    }
  }

  /** MAX or MIN. As in arithmetic, in LISP 1.5 one float makes the result a float. */
  @Primitive
  abstract static class Extreme extends SubrBody.Extensible implements SubrBody.LeftFold {
    @Child private Order order = new Order(false);

    @Override
    public final long unit() {
      return Word.UNBOUND;
    }

    @Override
    @ExplodeLoop
    protected final long applyToSlots(VirtualFrame frame, int first) {
      long result = stack.get(first);
      Numbers.require(result);
      for (int i = 1; i < count; i++) {
        result = execute(frame, result, stack.get(first + i));
      }
      return result;
    }

    final long choose(VirtualFrame frame, int sign, long a, long b) {
      Numbers numbers = context.numbers;
      long chosen = sign * order.of(context, a, b) >= 0 ? a : b;
      if (context.conventions.keepsExact() || !(numbers.isFloat(a) || numbers.isFloat(b))) {
        return chosen;
      }
      publishTop(frame);
      return numbers.floating(numbers.toDouble(chosen));
    }
  }

  @Builtin(names = "MAX", takes = "number more...", help = "The greatest of the numbers.")
  abstract static class Max extends Extreme {
    @Specialization(guards = "areFixnums(a, b)")
    long small(long a, long b) {
      return Math.max(a, b);
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      return choose(frame, 1, a, b);
    }
  }

  @Builtin(names = "MIN", takes = "number more...", help = "The least of the numbers.")
  abstract static class Min extends Extreme {
    @Specialization(guards = "areFixnums(a, b)")
    long small(long a, long b) {
      return Math.min(a, b);
    }

    @Fallback
    long any(VirtualFrame frame, long a, long b) {
      return choose(frame, -1, a, b);
    }
  }

  @Builtin(names = "NUMBERP", takes = "value", help = "Whether the value is a number.")
  @Primitive(inert = true)
  abstract static class Numberp extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return Word.truth(Word.isNumber(value));
    }
  }

  @Builtin(names = "FIXP INTEGERP", takes = "value", help = "Whether the value is an integer.")
  @Primitive(inert = true)
  abstract static class Fixp extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return Word.truth(context.numbers.isInteger(value));
    }
  }

  @Builtin(names = "FLOATP", takes = "value", help = "Whether the value is a float.")
  @Primitive(inert = true)
  abstract static class Floatp extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return Word.truth(context.numbers.isFloat(value));
    }
  }

  @Builtin(names = "EVENP", takes = "integer", help = "Whether the integer is even.")
  @Primitive(inert = true)
  abstract static class Evenp extends SubrBody.Unary {
    @Specialization
    long run(long n) {
      return Word.truth(!isOdd(context, n));
    }
  }

  @Builtin(names = "ODDP", takes = "integer", help = "Whether the integer is odd.")
  @Primitive(inert = true)
  abstract static class Oddp extends SubrBody.Unary {
    @Specialization
    long run(long n) {
      return Word.truth(isOdd(context, n));
    }
  }

  private static boolean isOdd(YalContext context, long n) {
    return Word.isFixnum(n) ? Word.fixnumValue(n) % 2 != 0 : isLargeOdd(context, n);
  }

  @TruffleBoundary
  private static boolean isLargeOdd(YalContext context, long n) {
    return context.numbers.toInteger(n).testBit(0);
  }
}
