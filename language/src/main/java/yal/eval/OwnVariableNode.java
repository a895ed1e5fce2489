package yal.eval;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.Scope;
import yal.nodes.Site;
import yal.values.ErrorCode;
import yal.values.Symbol;

/**
 * A parameter or LET variable of the running function. It is a slot, until a program asks for the
 * a-list and the slot becomes a link to a pair.
 */
final class OwnVariableNode extends VariableNode {
  private final Assumption neverHadApval;
  private final Assumption neverLinked;
  private final int offset;

  OwnVariableNode(Site site, Symbol name, Scope scope) {
    super(site, name);
    neverHadApval = name.neverHadApval();
    neverLinked = scope.layout().neverBuilt();
    offset = scope.offset() - scope.layout().depthOf(name);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return neverHadApval.isValid() && neverLinked.isValid()
        ? load(frame, offset)
        : super.execute(frame);
  }

  @Override
  long lookUp(VirtualFrame frame, boolean required) {
    long word = load(frame, offset);
    if (!isLink(word)) {
      return word;
    }
    return heap.alistsAreUnedited() ? heap.cdr(word) : valueIn(frame, pair(frame), required);
  }

  @Override
  public void assign(VirtualFrame frame, long value) {
    if (isLink(load(frame, offset))) {
      context.variables.assign(pair(frame), name, value, ErrorCode.A4);
    } else {
      store(frame, offset, value);
    }
  }

  private boolean isLink(long word) {
    return !neverLinked.isValid() && Word.isLink(word);
  }

  private long pair(VirtualFrame frame) {
    return context.alist.pairOf(name, slot(frame, offset), innermost(frame));
  }
}
