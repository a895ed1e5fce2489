package yal.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.alist.FramePointer;
import yal.alist.TailCycle;
import yal.nodes.Activation;
import yal.nodes.Code;
import yal.nodes.Site;
import yal.nodes.SitedNode;

/** The {@link TailCycle}s that have been found at one tail call. */
final class CycleCache extends SitedNode {
  private static final int MOST_CYCLES = 4;

  private static final int MOST_SEARCHES = 100;

  private final Code callee;

  @CompilationFinal(dimensions = 1)
  private TailCycle[] cycles = new TailCycle[0];

  private final CountingConditionProfile closes = CountingConditionProfile.create();
  private int searches;

  CycleCache(Site site, Code callee) {
    super(site);
    this.callee = callee;
  }

  boolean isEmpty() {
    return cycles.length == 0;
  }

  /**
   * Stores the arguments in a running call of the callee, if there is one to go back to.
   *
   * @param values the arguments, or null if they are in the slots at the site's top
   */
  @ExplodeLoop
  boolean rebind(VirtualFrame frame, long @Nullable [] values) {
    int own = slot(frame, 0);
    int count = callee.layout().slotCount();
    for (TailCycle cycle : cycles) {
      if (closes.profile(cycle.isAt(stack, own))) {
        cycle.keepVisibleVariables(stack, own);
        for (int i = 0; i < count; i++) {
          long value = values == null ? load(frame, site.top() + i) : values[i];
          store(frame, cycle.target - count + i, value);
        }
        return true;
      }
    }
    return false;
  }

  /** To be called before a real call. A cycle that is found now is used from the next call on. */
  void search(VirtualFrame frame) {
    // A short chain is faster as calls, which the compiler inlines, than as a loop with checks.
    boolean isDue =
        CompilerDirectives.injectBranchProbability(
            CompilerDirectives.SLOWPATH_PROBABILITY,
            FramePointer.chainIsAlmostLong(Activation.framePointer(frame)));
    if (cycles.length < MOST_CYCLES && isDue && searches < MOST_SEARCHES) {
      searches++;
      TailCycle found =
          TailCycle.find(stack, context.frames, callee.layout(), slot(frame, 0), innermost(frame));
      if (found != null) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        add(found);
      }
    }
  }

  private void add(TailCycle cycle) {
    for (long layout : cycle.layouts()) {
      site.code().keep(layout);
    }
    callee.neverLoops.invalidate();
    TailCycle[] extended = Arrays.copyOf(cycles, cycles.length + 1);
    extended[cycles.length] = cycle;
    cycles = extended;
  }
}
