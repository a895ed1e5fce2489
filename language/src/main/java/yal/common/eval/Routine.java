package yal.common.eval;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.eval.SubrBody;

/**
 * A builtin function that gains nothing from being compiled with its caller. It may collect, and
 * run Lisp.
 */
public abstract class Routine extends SubrBody.Variadic {
  @SuppressWarnings("NullAway.Init") // Set by prepare.
  private World world;

  protected abstract long run(Call call);

  @Override
  protected final void prepare() {
    world = World.of(site);
  }

  @Override
  protected final long execute(VirtualFrame frame, int first) {
    return runAt(position(frame), first);
  }

  @TruffleBoundary
  private long runAt(long position, int first) {
    return world.outside(this, position, () -> run(new Call(world, name, first, count)));
  }
}
