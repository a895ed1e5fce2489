package yal.nodes.interrupts;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;

/** Builtins call this to be stopped as a program would be. */
public final class PollRootNode extends RootNode {
  @Child private PollStatementNode statement = new PollStatementNode();

  public PollRootNode(TruffleLanguage<?> language) {
    super(language);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    statement.execute(frame);
    return true;
  }

  @Override
  public boolean isInternal() {
    return true;
  }
}
