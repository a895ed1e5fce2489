package yal.builtins.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** A test and its branches: a {@link ChoiceNode} of one clause, without the loop. */
final class IfNode extends LispNode {
  @Child private LispNode test;
  @Child private @Nullable LispNode body;
  @Child private LispNode otherwise;
  private final boolean decidesWhenTrue;
  private final CountingConditionProfile decides;

  IfNode(Site site, ChoiceNode.Clause clause, LispNode otherwise) {
    super(site);
    test = clause.test;
    body = clause.body;
    decidesWhenTrue = clause.decidesWhenTrue;
    decides = clause.decides;
    this.otherwise = otherwise;
  }

  @Override
  public long execute(VirtualFrame frame) {
    long value = valueOf(frame, test);
    if (decides.profile((value != Word.NIL) == decidesWhenTrue)) {
      return body == null ? value : valueOf(frame, body);
    }
    return valueOf(frame, otherwise);
  }
}
