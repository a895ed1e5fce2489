package yal.nodes.subr;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;

/**
 * Arithmetic or a comparison on two numbers. While it has only met one kind of float, compiled code
 * keeps those unboxed: in {@code (+ (* a b) c)} only the sum becomes a word.
 */
final class ArithmeticNode extends BinarySubrNode {
  // What the interpreter has seen.
  private static final int DOUBLES = 1;
  private static final int FIRST_FIXNUM = 2;
  private static final int SECOND_FIXNUM = 4;

  /** Anything else. It is both bits above, because two fixnums must not be added as floats. */
  private static final int OTHERS = FIRST_FIXNUM | SECOND_FIXNUM;

  @CompilationFinal private int seen;
  @CompilationFinal private boolean sawOnlySingles;

  /** Whether what has been seen rules out unboxing for good. */
  @CompilationFinal private boolean staysBoxed;

  ArithmeticNode(
      Site site, Subr subr, SubrBody.Binary body, LispNode first, LispNode second, int padding) {
    super(site, subr, body, first, second, padding);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return CompilerDirectives.inCompiledCode() && !staysBoxed && (usesDoubles() || usesSingles())
        ? executeUnboxed(frame)
        : executeAfterFirst(frame, valueOf(frame, first));
  }

  private long executeUnboxed(VirtualFrame frame) {
    try {
      if (usesSingles()) {
        return Word.singleFloat(computeSingle(frame));
      }
      double result = compute(frame);
      return body instanceof SubrBody.ComparesDoubles comparison
          ? Word.truth(comparison.holdsOfDifference(result))
          : wordOf(frame, result);
    } catch (UnexpectedResultException other) {
      return (long) other.getResult();
    }
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return usesDoubles() && !(body instanceof SubrBody.ComparesDoubles)
        ? compute(frame)
        : super.executeDouble(frame);
  }

  @Override
  public float executeSingle(VirtualFrame frame) throws UnexpectedResultException {
    return usesSingles() ? computeSingle(frame) : super.executeSingle(frame);
  }

  @Override
  long apply(VirtualFrame frame, long a, long b) {
    if (CompilerDirectives.inInterpreter() && !staysBoxed) {
      sawOnlySingles =
          (seen == 0 || sawOnlySingles) && Word.isSingleFloat(a) && Word.isSingleFloat(b);
      seen |= DOUBLES | kindOf(a, FIRST_FIXNUM) | kindOf(b, SECOND_FIXNUM);
      staysBoxed = (seen & OTHERS) == OTHERS && !sawOnlySingles;
    }
    if (needsTop) {
      publishTop(frame, 0);
    }
    return body.execute(frame, a, b);
  }

  private boolean usesDoubles() {
    return CompilerDirectives.inCompiledCode() && seen != 0 && (seen & OTHERS) != OTHERS;
  }

  private boolean usesSingles() {
    return CompilerDirectives.inCompiledCode()
        && sawOnlySingles
        && !(body instanceof SubrBody.ComparesDoubles);
  }

  private float computeSingle(VirtualFrame frame) throws UnexpectedResultException {
    float x;
    try {
      x = first.executeSingle(frame);
    } catch (UnexpectedResultException other) {
      throw new UnexpectedResultException(executeAfterFirst(frame, (long) other.getResult()));
    }
    hold(frame, Word.fixnum(0));
    float y;
    try {
      y = second.executeSingle(frame);
    } catch (UnexpectedResultException other) {
      throw new UnexpectedResultException(
          apply(frame, Word.singleFloat(x), (long) other.getResult()));
    }
    float result = ((SubrBody.OnDoubles) body).applyToSingles(x, y);
    if (!Float.isFinite(result)) {
      CompilerDirectives.transferToInterpreter();
      throw new UnexpectedResultException(apply(frame, Word.singleFloat(x), Word.singleFloat(y)));
    }
    return result;
  }

  private int kindOf(long word, int ofFixnum) {
    return Word.isSmallFloat(word) ? 0 : isConverted(word) ? ofFixnum : OTHERS;
  }

  private boolean isConverted(long word) {
    return Word.isFixnum(word) && ((SubrBody.OnDoubles) body).converts(word);
  }

  private double compute(VirtualFrame frame) throws UnexpectedResultException {
    int kinds = seen;
    long a = Word.UNBOUND;
    double x;
    try {
      if ((kinds & FIRST_FIXNUM) == 0) {
        x = first.executeDouble(frame);
      } else {
        a = first.execute(frame);
        x = toDouble(a);
      }
    } catch (UnexpectedResultException other) {
      throw new UnexpectedResultException(executeAfterFirst(frame, (long) other.getResult()));
    }
    hold(frame, Word.fixnum(0));
    double y;
    try {
      y =
          (kinds & OTHERS) == SECOND_FIXNUM
              ? toDouble(second.execute(frame))
              : second.executeDouble(frame);
    } catch (UnexpectedResultException other) {
      throw inWords(frame, a, x, (long) other.getResult());
    }
    double result = ((SubrBody.OnDoubles) body).apply(x, y);
    if (!(body instanceof SubrBody.ComparesDoubles) && !(Math.abs(result) <= Double.MAX_VALUE)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= OTHERS;
      throw inWords(frame, a, x, wordOf(frame, y));
    }
    return result;
  }

  private double toDouble(long word) throws UnexpectedResultException {
    return isConverted(word) ? (double) Word.fixnumValue(word) : expectDouble(word);
  }

  /** Goes on as the interpreter does. The first value is {@code a}, or if that is UNBOUND x. */
  private UnexpectedResultException inWords(VirtualFrame frame, long a, double x, long b) {
    if (a != Word.UNBOUND) {
      return new UnexpectedResultException(apply(frame, a, b));
    }
    publishTop(frame, 0);
    int held = stack.hold(b);
    long word = context.numbers.floating(x);
    return new UnexpectedResultException(apply(frame, word, stack.release(held)));
  }

  private long wordOf(VirtualFrame frame, double value) {
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.FASTPATH_PROBABILITY, Word.fitsSmallFloat(value))) {
      return Word.smallFloat(value);
    }
    publishTop(frame, 0);
    return context.numbers.floating(value);
  }
}
