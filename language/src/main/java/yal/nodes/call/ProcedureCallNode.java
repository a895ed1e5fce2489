package yal.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.heap.Succession;
import yal.heap.Word;
import yal.nodes.Code;
import yal.nodes.LispNode;
import yal.nodes.Site;

/**
 * Calls a known procedure on the arguments at the site's top. A tail call of a function that is
 * still running jumps back to the start of that function.
 */
public final class ProcedureCallNode extends LispNode {
  private static final int MAX_LINKS = 8;

  /** One version of the procedure's code. */
  private static final class Link extends Node {
    final Code code;
    final long header;
    final boolean isSelfTailCall;
    @Child DirectCallNode direct;

    @Child @Nullable CycleCache cycles;

    Link(Code code, long header, boolean isSelfTailCall, @Nullable CycleCache cycles) {
      this.cycles = cycles;
      this.code = code;
      this.header = header;
      this.isSelfTailCall = isSelfTailCall;
      direct = DirectCallNode.create(code.target());
    }
  }

  private final Procedure procedure;
  private final int count;
  private final ConditionProfile loops = ConditionProfile.create();
  @Child private CallNode call;
  @Child private @Nullable Link link;
  @CompilationFinal private int links;

  public ProcedureCallNode(Site site, Procedure procedure, int count) {
    super(site);
    this.procedure = procedure;
    this.count = count;
    call = new CallNode(site, count);
    site.code().keep(procedure.word());
  }

  @Override
  public long execute(VirtualFrame frame) {
    return execute(frame, null);
  }

  public boolean isLoop() {
    return link != null
        && (link.cycles == null ? link.isSelfTailCall && mayLoop() : !link.cycles.isEmpty());
  }

  /** The {@code values}, if given, are the arguments, which need not be in their slots yet. */
  public long execute(VirtualFrame frame, long @Nullable [] values) {
    Link linked = link;
    if (linked == null || !linked.code.isCurrent()) {
      if (values != null) {
        spill(frame, values);
      }
      if (links >= MAX_LINKS) {
        return call.callIndirectly(frame, procedure.code());
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      linked = relink();
    }
    if (linked.isSelfTailCall && mayLoop() && loops.profile(canReuseFrames(frame))) {
      rebind(frame, values);
      return Word.again(linked.code.layout().index());
    }
    CycleCache cycles = linked.cycles;
    if (cycles != null && mayLoop() && heap.alistsAreUnedited()) {
      if (cycles.rebind(frame, values)) {
        return Word.again(linked.code.layout().index());
      }
      cycles.search(frame);
    }
    if (values != null) {
      spill(frame, values);
    }
    return call.callDirectly(frame, linked.header, linked.direct);
  }

  @ExplodeLoop
  private void spill(VirtualFrame frame, long[] values) {
    for (int i = 0; i < count; i++) {
      store(frame, site.top() + i, values[i]);
    }
  }

  private Link relink() {
    links++;
    Code code = procedure.code();
    long header = call.headerFor(code);
    boolean isSelfTailCall = site.isTail() && code.equals(site.code());
    // The statistics count every frame that is entered.
    boolean mayCloseCycle = site.isTail() && !isSelfTailCall && !context.settings.stats();
    CycleCache cycles = mayCloseCycle ? new CycleCache(site, code) : null;
    Link fresh = insert(new Link(code, header, isSelfTailCall, cycles));
    if (isSelfTailCall && mayLoop()) {
      site.code().neverLoops.invalidate();
    }
    call.prepare();
    link = fresh;
    return fresh;
  }

  private boolean mayLoop() {
    return !context.settings.eagerAlist() && site.context().callsAreUnwatched.isValid();
  }

  /**
   * A call from inside a LET leaves the LET's variables visible to the callee. So the first turn is
   * a real call, and later turns find its frames just below, where they can be written over.
   */
  private boolean canReuseFrames(VirtualFrame frame) {
    int own = slot(frame, 0);
    if (!heap.alistsAreUnedited() && Word.isLink(stack.get(own))) {
      return false;
    }
    if (site.scope().parent() == null) {
      return true;
    }
    Layout layout = site.code().layout();
    return context.frames.header(own)
            == Word.header(layout.index(), call.distance(), Succession.REPLACES)
        && Word.index(context.frames.header(own - call.distance()))
            == site.scope().layout().index();
  }

  @ExplodeLoop
  private void rebind(VirtualFrame frame, long @Nullable [] values) {
    int own = slot(frame, 0);
    int turn = site.top() + count;
    for (int offset = 1; offset <= site.scope().offset(); offset++) {
      store(frame, offset - turn, load(frame, offset));
    }
    // These are new bindings: a pair that was made for the old ones stays with whoever holds it.
    for (int i = 0; i < count; i++) {
      store(frame, i - count, values == null ? load(frame, site.top() + i) : values[i]);
    }
    if (!site.code().layout().neverBuilt().isValid()) {
      stack.set(own, context.frames.header(own));
    }
    if (context.settings.stats()) {
      context.gauges.frameEntered(own, 0);
    }
  }
}
