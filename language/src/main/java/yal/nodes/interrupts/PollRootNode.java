package yal.nodes.interrupts;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;

/**
 * A long loop in a builtin calls this now and then, so that an interrupt or a statement limit can
 * stop it.
 */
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
