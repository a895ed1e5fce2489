package yal.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.values.Fault;

/**
 * A call that finds its function when it first runs, and again after a redefinition. A fault in the
 * linked nodes becomes an error here.
 */
public abstract class LinkedNode extends LispNode {
  private static final Assumption[] UNLINKED = {Assumption.NEVER_VALID};

  @Child protected @Nullable LispNode linked;

  @CompilationFinal(dimensions = 1)
  private Assumption[] assumptions = UNLINKED;

  /** Whether the linked nodes may return several values where only one is wanted. */
  @CompilationFinal protected boolean cutsValues;

  private final int floor;

  /**
   * The slots from the offset {@code floor} on may hold stale words, which a collection must not
   * see.
   */
  protected LinkedNode(Site site, int floor) {
    super(site);
    this.floor = floor;
  }

  /** Sets {@link #linked}, and calls {@link #assume}. */
  protected abstract LispNode link(VirtualFrame frame);

  /** The link is made anew when one of these assumptions fails. */
  protected final void assume(Assumption... newAssumptions) {
    assumptions = newAssumptions;
  }

  @Override
  public final long execute(VirtualFrame frame) {
    try {
      long result = current(frame).execute(frame);
      return cutsValues
              && CompilerDirectives.injectBranchProbability(
                  CompilerDirectives.UNLIKELY_PROBABILITY, result == Word.MULTIPLE)
          ? context.values.get(result, 0)
          : result;
    } catch (Fault | HeapFullException problem) {
      throw failure(frame, floor, problem);
    }
  }

  @Override
  public final double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    LispNode node = validLink();
    if (node == null || cutsValues) {
      return super.executeDouble(frame);
    }
    try {
      return node.executeDouble(frame);
    } catch (Fault | HeapFullException problem) {
      throw failure(frame, floor, problem);
    }
  }

  @Override
  public final float executeSingle(VirtualFrame frame) throws UnexpectedResultException {
    LispNode node = validLink();
    if (node == null || cutsValues) {
      return super.executeSingle(frame);
    }
    try {
      return node.executeSingle(frame);
    } catch (Fault | HeapFullException problem) {
      throw failure(frame, floor, problem);
    }
  }

  /** The interpreter gets the safe answer, since looking inside each time would cost too much. */
  @Override
  public final boolean isInert() {
    LispNode node = CompilerDirectives.inCompiledCode() ? validLink() : null;
    return node != null && node.isInert();
  }

  private LispNode current(VirtualFrame frame) {
    LispNode node = validLink();
    if (node == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      return link(frame);
    }
    return node;
  }

  /** Null before the first run, and once an assumption has failed. */
  @ExplodeLoop
  private @Nullable LispNode validLink() {
    Assumption[] all = assumptions;
    // Nearly always so, and a loop would cost the interpreter more than the test in it.
    if (all.length == 1) {
      return all[0].isValid() ? linked : null;
    }
    for (Assumption assumption : all) {
      if (!assumption.isValid()) {
        return null;
      }
    }
    return linked;
  }
}
