package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.alist.FramePointer;
import yal.alist.Layout;
import yal.heap.HeapFullException;
import yal.heap.RootSet;
import yal.heap.Succession;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.errors.LispError;
import yal.syntax.Span;
import yal.values.ErrorCode;

/**
 * Calls Lisp from Java, as the top level, SORT or a JavaScript callback does. If Lisp is running
 * already, the new frames go above its frames, so that depth is counted across languages.
 */
public final class CallsFromJava {
  public static final String TOP_LEVEL = "the top level";
  private static final String CALL = "a call from outside";

  private final YalContext context;
  private final ValueStack stack;
  private final Map<Integer, Code> callsByCount = new HashMap<>();
  private @Nullable BiFunction<Code, Integer, LispNode> callBuilder;

  /**
   * The innermost frame of the Lisp program that has called Java, or {@link FramePointer#OUTSIDE}.
   */
  private long waiting = FramePointer.OUTSIDE;

  CallsFromJava(YalContext context) {
    this.context = context;
    stack = context.stack;
    context.heap.addRootSet(
        new RootSet() {
          @Override
          public void afterTracing(Tracer tracer, boolean full) {
            callsByCount.values().removeIf(code -> full && !code.isMarked());
          }
        });
  }

  /** Whether Java made a frame of this layout. GO and RETURN cannot jump past one. */
  public static boolean isBoundary(Layout layout) {
    return layout.owner() instanceof Code code && isEntry(code);
  }

  static boolean isEntry(Code code) {
    return code.name.equals(TOP_LEVEL) || code.name.equals(CALL);
  }

  /** Whether no program is running. */
  public boolean isIdle() {
    return waiting == FramePointer.OUTSIDE;
  }

  /**
   * To be called before Java code that may call Lisp again. The stack's top must be up to date.
   *
   * @param framePointer that of the innermost frame
   * @return what to give {@link #comeBack} afterwards
   */
  public long leave(long framePointer) {
    long outer = waiting;
    waiting = framePointer;
    return outer;
  }

  public void comeBack(long outer) {
    waiting = outer;
  }

  /** Runs code that takes no arguments, above the stack's present top. */
  public long run(Code code, @Nullable Node caller) {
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
      code = Code.createInternal(context, CALL);
      code.finish(Objects.requireNonNull(callBuilder).apply(code, count));
      callsByCount.put(count, code);
    }
    return run(code, first, caller);
  }

  /**
   * Sets how {@link #apply} builds its call. The function and its arguments are in the slots just
   * below the header.
   */
  public void setCallBuilder(BiFunction<Code, Integer, LispNode> builder) {
    callBuilder = builder;
  }

  /** The same for a dialect whose variables are lexical. */
  public void setLexicalCalls(BiFunction<Site, Integer, LispNode> calls) {
    callBuilder = (code, count) -> calls.apply(code.beginPlain(0), count);
  }

  /** Builds and runs the nodes of a form in a lexical dialect. */
  @TruffleBoundary
  public long evaluateLexical(
      Function<Site, LispNode> body,
      @Nullable Span span,
      boolean isTopLevel,
      @Nullable Node caller) {
    Code code = Code.create(context, isTopLevel ? TOP_LEVEL : Code.EVAL, span);
    code.finish(body.apply(code.beginPlain(0)));
    return run(code, stack.top(), caller);
  }

  private long run(Code code, int topAfterwards, @Nullable Node caller) {
    long from = waiting;
    int outer = FramePointer.frame(from);
    try {
      int header =
          stack.hold(Word.header(code.layout().index(), stack.top() - outer, Succession.RETURNS));
      context.heap.makeRoomFor(0);
      context.calleeFramePointer = context.deeper(from, header - outer);
      return CodeRootNode.resultOf(context, code.target().call(caller, Activation.NO_ARGUMENTS));
    } catch (StackOverflowError e) {
      throw new LispError(ErrorCode.G2, context.errors.recoverFromOverflow(outer), code.span);
    } catch (HeapFullException full) {
      throw new LispError(
          ErrorSignaller.errorCodeOf(full), String.valueOf(full.getMessage()), code.span);
    } finally {
      waiting = from;
      stack.setTop(topAfterwards);
    }
  }
}
