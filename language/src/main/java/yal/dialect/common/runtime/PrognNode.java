package yal.dialect.common.runtime;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** Statements, and then the form that gives the value. */
final class PrognNode extends LispNode {
  @Children private final Statement[] statements;
  @Child private LispNode last;

  PrognNode(Site site, Statement[] statements, LispNode last) {
    super(site);
    this.statements = statements;
    this.last = last;
  }

  @Override
  @ExplodeLoop
  public long execute(VirtualFrame frame) {
    for (Statement statement : statements) {
      long value = statement.form.execute(frame);
      for (int i = 0; i < statement.jumps.length; i++) {
        if (statement.isJump(i, value)) {
          return statement.jumps[i];
        }
      }
      if (statement.isUnlistedJump(value)) {
        return value;
      }
    }
    return last.execute(frame);
  }
}
