package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.errors.LispError;

/** A node of the common dialect, which knows whether its parent takes multiple values. */
public abstract class LexicalNode extends LispNode {
  public final CommonRuntime runtime;
  final boolean wantsValues;
  private final int floor;

  public LexicalNode(Destination destination) {
    super(destination.site());
    runtime = CommonRuntime.of(site);
    wantsValues = destination.wantsValues();
    floor = destination.floor();
  }

  /** Turns a fault into an error at this node, while all the handlers are still established. */
  protected final LispError raise(VirtualFrame frame, RuntimeException problem) {
    return failure(frame, floor, problem);
  }

  /** The first value only, unless this node's destination takes all values. */
  protected final long asWanted(long result) {
    if (!wantsValues
        && CompilerDirectives.injectBranchProbability(
            CompilerDirectives.UNLIKELY_PROBABILITY, result == Word.MULTIPLE)) {
      return context.values.get(result, 0);
    }
    return result;
  }
}
