package yal.eval;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapFullException;
import yal.heap.RootSet;
import yal.heap.Succession;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.runtime.ErrorCode;
import yal.runtime.Layout;
import yal.runtime.Machine;
import yal.runtime.Position;
import yal.syntax.Span;

/**
 * The way into the evaluator from outside, which a running program may also leave and return by.
 */
public final class Entrance {
  static final String TOP_LEVEL = "the top level";
  private static final String CALL = "a call from outside";

  private final Kernel kernel;
  private final Machine machine;
  private final ValueStack stack;
  private final Map<Integer, Code> callsByCount = new HashMap<>();
  private @Nullable BiFunction<Site, Integer, LispNode> lexicalCalls;

  /** The position of the program that is waiting for the outside, or {@link Position#OUTSIDE}. */
  private long waiting = Position.OUTSIDE;

  Entrance(Kernel kernel) {
    this.kernel = kernel;
    machine = kernel.machine;
    stack = machine.stack;
    machine.heap.addRootSet(
        new RootSet() {
          @Override
          public void afterTracing(Tracer tracer, boolean full) {
            callsByCount.values().removeIf(code -> full && !code.isMarked());
          }
        });
  }

  /** Whether a frame of {@code layout} was made from outside, so that no jump may pass it. */
  public static boolean isBoundary(Layout layout) {
    return layout.owner() instanceof Code code && isEntry(code);
  }

  static boolean isEntry(Code code) {
    return code.name.equals(TOP_LEVEL) || code.name.equals(CALL);
  }

  /** Whether no program is running. */
  public boolean isIdle() {
    return waiting == Position.OUTSIDE;
  }

  /**
   * Says that the program hands control to code that may come in again. The stack's top must be up
   * to date.
   *
   * @param position that of the innermost frame
   * @return what to give {@link #comeBack} afterwards
   */
  public long leave(long position) {
    long outer = waiting;
    waiting = position;
    return outer;
  }

  public void comeBack(long outer) {
    waiting = outer;
  }

  /** Evaluates a form under {@code alist}, above the stack's present top. */
  @TruffleBoundary
  public long evaluate(long form, long alist, @Nullable Span span, @Nullable Node caller) {
    Code code = Code.create(kernel, TOP_LEVEL, span);
    Site site = code.begin();
    LispNode body = Eval.form(form, site.inside(Layout.switching()), span);
    code.finish(new BindingNode(site, body, new ConstantNode(site, alist)));
    kernel.outlines.addForm(form, code);
    return run(code, stack.top(), caller);
  }

  /**
   * Applies the function in the slot {@code first} to the values above it, and releases them all.
   */
  @TruffleBoundary
  public long apply(int first, @Nullable Node caller) {
    int count = stack.top() - first - 1;
    Code code = callsByCount.get(count);
    if (code == null || !code.isCurrent()) {
      code = Code.createInternal(kernel, CALL);
      code.finish(
          lexicalCalls == null
              ? callUnderNil(code.begin(), count)
              : lexicalCalls.apply(code.beginPlain(0), count));
      callsByCount.put(count, code);
    }
    return run(code, first, caller);
  }

  /**
   * Gives {@link #apply} the nodes that call a function on so many values, just below the header.
   */
  public void setLexicalCalls(BiFunction<Site, Integer, LispNode> calls) {
    lexicalCalls = calls;
  }

  /**
   * Runs the nodes of a form whose variables are lexical. The top level's has no caller in Lisp.
   */
  @TruffleBoundary
  public long evaluateLexical(
      Function<Site, LispNode> body,
      @Nullable Span span,
      boolean isTopLevel,
      @Nullable Node caller) {
    Code code = Code.create(kernel, isTopLevel ? TOP_LEVEL : Kernel.EVAL, span);
    code.finish(body.apply(code.beginPlain(0)));
    return run(code, stack.top(), caller);
  }

  private static LispNode callUnderNil(Site site, int count) {
    Site inside = site.inside(Layout.switching());
    LispNode function = new SlotNode(inside, -count - 1);
    LispNode body = new ReapplyNode(inside, function, Operands.values(-count, count));
    return new BindingNode(site, body, new ConstantNode(site, Word.NIL));
  }

  private long run(Code code, int topAfterwards, @Nullable Node caller) {
    long from = waiting;
    int outer = Position.frame(from);
    try {
      int header =
          stack.hold(Word.header(code.layout().index(), stack.top() - outer, Succession.RETURNS));
      machine.heap.makeRoomFor(0);
      machine.calleePosition = kernel.deeper(from, header - outer);
      return CodeRootNode.resultOf(machine, code.target().call(caller, Activation.NO_ARGUMENTS));
    } catch (StackOverflowError e) {
      throw new LispError(ErrorCode.G2, kernel.recoverFromOverflow(outer), code.span);
    } catch (HeapFullException full) {
      throw new LispError(Kernel.errorCodeOf(full), String.valueOf(full.getMessage()), code.span);
    } finally {
      waiting = from;
      stack.setTop(topAfterwards);
    }
  }
}
