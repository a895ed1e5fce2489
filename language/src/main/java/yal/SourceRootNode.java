package yal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.function.Function;

/** Runs a source. Forms are read one at a time, so a long file need not fit in the heap. */
final class SourceRootNode extends RootNode {
  /**
   * The value of the source that {@link #parse} has just run, for the call that follows at once. No
   * safepoint lies between the two. That call may go to the target of a thread that parsed sooner.
   */
  private static final ThreadLocal<Object> EARLY_VALUE = new ThreadLocal<>();

  private final Function<Node, Object> run;

  SourceRootNode(TruffleLanguage<?> language, Function<Node, Object> run) {
    super(language);
    this.run = run;
  }

  /**
   * The target for a program. {@code Context.parse} must throw its first syntax error, while {@code
   * Context.eval} runs the forms before that, as LOAD does.
   *
   * <p>Truffle caches the target, and then answers both without asking again. So the first eval
   * runs the program here: a broken one throws, and nothing is cached.
   */
  CallTarget parse(Source source, Runnable requireReadable) {
    HostRequest request = HostRequest.current();
    if (request == HostRequest.PARSE) {
      requireReadable.run();
    } else if (request == HostRequest.EVAL && source.isCached()) {
      EARLY_VALUE.set(getCallTarget().call());
    }
    return getCallTarget();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run();
  }

  @Override
  public boolean isInternal() {
    return true;
  }

  @TruffleBoundary
  private Object run() {
    Object early = EARLY_VALUE.get();
    EARLY_VALUE.remove();
    return early != null ? early : run.apply(this);
  }
}
