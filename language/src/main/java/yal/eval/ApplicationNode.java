package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.lang.invoke.VarHandle;
import yal.alist.FramePointer;
import yal.heap.CellWatcher;
import yal.heap.JavaStack;
import yal.nodes.LinkedNode;
import yal.nodes.LispNode;
import yal.nodes.SequenceNode;
import yal.nodes.Site;
import yal.nodes.call.FailingNode;
import yal.values.Fault;

/**
 * A head applied to arguments. It specializes on what the head means when it first runs, and again
 * when that meaning or one of its cells has changed.
 */
public abstract class ApplicationNode extends LinkedNode implements CellWatcher {
  /**
   * Replaced nodes still count towards their code's size, so code that keeps changing is built
   * afresh.
   */
  private static final int REWRITES_BEFORE_RETIRING = 4;

  /** After this many rewrites the node stops specializing, so that compiled code stays valid. */
  private static final int REWRITES_BEFORE_GIVING_UP = 8;

  /** Up to this depth any thread has the stack to build nodes, and to load their classes. */
  private static final int SHALLOW = 30;

  private int rewrites;

  ApplicationNode(Site site) {
    super(site, site.scope().offset() + 1);
  }

  /** The head and the arguments as they are now. */
  abstract Form form();

  /** A node that assumes nothing about the head or the cells. */
  abstract LispNode unspecialized();

  @Override
  public final void cellChanged() {
    if (linked != null && rewrites < REWRITES_BEFORE_GIVING_UP) {
      discard(linked);
    }
  }

  @Override
  public final boolean isInterested() {
    return site.code().isMarked();
  }

  /**
   * Builds the nodes without running them, for tools. An undefined head is assumed to be a
   * function.
   */
  public final void unfold() {
    try {
      Form form = form();
      LispNode node = Eval.application(form);
      linked =
          node instanceof ReapplyNode
              ? new SequenceNode(site, form.operands().inSlots(site), node)
              : node;
    } catch (Fault malformed) {
      // The real code reports that when it runs.
    }
  }

  @Override
  protected final LispNode link(VirtualFrame frame) {
    if (FramePointer.depth(framePointer(frame)) > SHALLOW) {
      JavaStack.requireRoom();
    }
    publishTop(frame, 0);
    heap.makeRoomFor(0);
    if (linked != null) {
      discard(linked);
    }
    heap.addWeight(site.code(), 1);
    LispNode node;
    if (rewrites >= REWRITES_BEFORE_GIVING_UP || site.isTooDeep()) {
      node = unspecialized();
      assume();
    } else {
      Form form = form();
      node = specializeOrFail(form);
      assume(form.assumptions());
    }
    // The compiler's thread must not see the new node without its assumptions.
    VarHandle.storeStoreFence();
    linked = insert(node);
    notifyInserted(node);
    // A tool may have put its probe in the place of the node.
    return linked;
  }

  /** A malformed form fails each time it runs, without sending compiled code back to be redone. */
  private LispNode specializeOrFail(Form form) {
    try {
      return Eval.application(form);
    } catch (Fault fault) {
      return new FailingNode(site, fault);
    }
  }

  private void discard(LispNode outdated) {
    // A replacement is how Truffle learns that compiled code with this node in it is out of date.
    outdated.replace(new Discarded());
    linked = null;
    if (++rewrites == REWRITES_BEFORE_RETIRING) {
      site.code().retire();
    }
  }

  /** Takes the place of an outdated node for a moment, in case the compiler's thread reads it. */
  private final class Discarded extends LispNode {
    Discarded() {
      super(ApplicationNode.this.site);
    }

    @Override
    public long execute(VirtualFrame frame) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      return ApplicationNode.this.execute(frame);
    }
  }
}
