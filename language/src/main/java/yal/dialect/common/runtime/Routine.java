package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.subr.SubrBody;

/**
 * A builtin function of the common dialect that is plain Java, and is not inlined into compiled
 * code. It may collect, and call Lisp.
 */
public abstract class Routine extends SubrBody.Variadic {
  @SuppressWarnings("NullAway.Init") // Set by prepare.
  private CommonRuntime runtime;

  protected abstract long run(Call call);

  @Override
  protected final void prepare() {
    runtime = CommonRuntime.of(site);
  }

  @Override
  protected final long execute(VirtualFrame frame, int first) {
    return runAt(framePointer(frame), first);
  }

  @TruffleBoundary
  private long runAt(long framePointer, int first) {
    return runtime.outside(this, framePointer, () -> run(new Call(runtime, name, first, count)));
  }
}
