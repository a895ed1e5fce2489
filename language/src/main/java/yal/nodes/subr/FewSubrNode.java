package yal.nodes.subr;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;

/** A SUBR on up to four values, which it gets in registers. */
final class FewSubrNode extends SubrNode {
  /** Marks an argument that is a constant. No value has the offset zero, where the header is. */
  private static final int FIXED = 0;

  @Child private SubrBody.Few body;
  @Children private final LispNode[] arguments;

  /**
   * The interpreter runs only this many arguments. The rest, such as I and 0 in (AREF A I 0), it
   * reads in place.
   */
  private final int running;

  private final int[] offsets = new int[SubrBody.Few.MOST];
  private final long[] fixed = new long[SubrBody.Few.MOST];

  FewSubrNode(Site site, Subr subr, SubrBody.Few body, LispNode[] arguments) {
    super(site, subr);
    this.body = body;
    this.arguments = arguments;
    int count = arguments.length;
    while (count > 0 && needsNoRun(arguments[count - 1])) {
      count--;
    }
    running = count;
    Arrays.fill(fixed, Word.UNBOUND);
    for (int i = 0; i < arguments.length; i++) {
      if (i < running) {
        offsets[i] = site.top() + i;
      } else if (arguments[i] instanceof SlotNode slot) {
        offsets[i] = slot.offset;
      } else {
        fixed[i] = ConstantNode.fixedValueOf(arguments[i]);
      }
    }
  }

  private static boolean needsNoRun(LispNode node) {
    return !node.isInstrumentable()
        && (node instanceof SlotNode || ConstantNode.fixedValueOf(node) != Word.UNBOUND);
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (CompilerDirectives.inCompiledCode()) {
      long[] values = evaluate(frame, arguments, site.top());
      if (needsTop) {
        publishTop(frame, 0);
      }
      return body.execute(frame, at(values, 0), at(values, 1), at(values, 2), at(values, 3));
    }
    for (int i = 0; i < running; i++) {
      store(frame, offsets[i], valueOf(frame, arguments[i]));
    }
    if (needsTop) {
      publishTop(frame, 0);
    }
    int own = slot(frame, 0);
    return body.execute(frame, at(own, 0), at(own, 1), at(own, 2), at(own, 3));
  }

  @Override
  @ExplodeLoop
  public boolean isInert() {
    boolean inert = needsNothing;
    for (LispNode argument : arguments) {
      inert = inert && argument.isInert();
    }
    return inert;
  }

  private long at(long[] values, int index) {
    return index < arguments.length ? values[index] : Word.UNBOUND;
  }

  private long at(int own, int index) {
    return offsets[index] == FIXED ? fixed[index] : stack.get(own, offsets[index]);
  }
}
