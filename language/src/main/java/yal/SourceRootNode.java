package yal;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Function;

/** Runs a source. Forms are read one at a time, so a long file need not fit in the heap. */
final class SourceRootNode extends RootNode {
  private final Function<Node, Object> run;

  SourceRootNode(TruffleLanguage<?> language, Function<Node, Object> run) {
    super(language);
    this.run = run;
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
    return run.apply(this);
  }
}
