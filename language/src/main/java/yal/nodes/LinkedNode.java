package yal.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.values.Fault;

/**
 * A call that finds its function when it first runs, and again after a redefinition. A fault in the
 * linked nodes becomes an error here.
 */
public abstract class LinkedNode extends LispNode {
  @Child protected @Nullable LispNode linked;

  /** Nearly always the only one. Null if the link assumes nothing. */
  @CompilationFinal private @Nullable Assumption firstAssumption = Assumption.NEVER_VALID;

  @CompilationFinal(dimensions = 1)
  private Assumption @Nullable [] otherAssumptions;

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
  protected final void assume(Assumption... all) {
    otherAssumptions = all.length > 1 ? Arrays.copyOfRange(all, 1, all.length) : null;
    // The compiler's thread must not see the first assumption without the others.
    VarHandle.storeStoreFence();
    firstAssumption = all.length > 0 ? all[0] : null;
  }

  @Override
  public final long execute(VirtualFrame frame) {
    try {
      LispNode node = validLink();
      if (node == null) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        node = link(frame);
      }
      long result = node.execute(frame);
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

  /** Null before the first run, and once an assumption has failed. */
  private @Nullable LispNode validLink() {
    Assumption first = firstAssumption;
    if (first != null && !first.isValid()) {
      return null;
    }
    Assumption[] others = otherAssumptions;
    return others == null || areValid(others) ? linked : null;
  }

  @ExplodeLoop
  private static boolean areValid(Assumption[] assumptions) {
    for (Assumption assumption : assumptions) {
      if (!assumption.isValid()) {
        return false;
      }
    }
    return true;
  }
}
