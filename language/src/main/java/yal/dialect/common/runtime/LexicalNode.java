package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.errors.LispError;

/** A node of the common dialect. */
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

  /**
   * The error that a fault is here. It must be raised here, while all the handlers are still there.
   */
  protected final LispError raise(VirtualFrame frame, RuntimeException problem) {
    return failure(frame, floor, problem);
  }

  /** A result, cut down to one value unless this node's place takes any number. */
  protected final long asWanted(long result) {
    if (!wantsValues
        && CompilerDirectives.injectBranchProbability(
            CompilerDirectives.UNLIKELY_PROBABILITY, result == Word.MULTIPLE)) {
      return context.values.get(result, 0);
    }
    return result;
  }
}
