package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import yal.alist.FramePointer;
import yal.heap.Heap;
import yal.heap.ValueStack;

/** A node that knows its {@link Site}, and so its slots on the value stack. */
public abstract class SitedNode extends Node {
  /** The Java memory of a node, its site and its watches, in cells. */
  private static final int BULK = 12;

  public final Site site;
  public final YalContext context;
  protected final Heap heap;
  public final ValueStack stack;

  protected SitedNode(Site site) {
    this.site = site;
    context = site.context();
    heap = context.heap;
    stack = context.stack;
    heap.addBulk(site.code(), site.code().isInternal() ? 0 : BULK);
  }

  /** The slot at {@code offset} from the running function's header. */
  public static int slot(VirtualFrame frame, int offset) {
    return FramePointer.frame(Activation.framePointer(frame)) + offset;
  }

  /** The word at {@code offset} from the running function's header. */
  protected final long load(VirtualFrame frame, int offset) {
    return stack.get(slot(frame, 0), offset);
  }

  protected final void store(VirtualFrame frame, int offset, long word) {
    stack.set(slot(frame, 0), offset, word);
  }

  /**
   * Runs a node that gives an argument or a test. The interpreter runs the commonest kinds as a
   * part of their parent, without a virtual call.
   */
  protected static long valueOf(VirtualFrame frame, LispNode node) {
    if (CompilerDirectives.inInterpreter()) {
      if (node instanceof SlotNode slot) {
        return slot.execute(frame);
      }
      if (node instanceof LinkedNode call) {
        return call.execute(frame);
      }
      if (node instanceof ConstantNode constant) {
        return constant.execute(frame);
      }
      // Java's compiler sees so few classes at this call that it inlines them.
      if (node instanceof LeafNode leaf) {
        return leaf.execute(frame);
      }
    }
    return node.execute(frame);
  }

  /** The first slot that this node may use. */
  protected final int top(VirtualFrame frame) {
    return slot(frame, site.top());
  }

  /** The innermost frame, which stands for the current a-list. */
  protected final int innermost(VirtualFrame frame) {
    return slot(frame, site.scope().offset());
  }

  /** The frame pointer of the innermost frame, as {@link CallsFromJava#leave} wants it. */
  protected final long framePointer(VirtualFrame frame) {
    return Activation.framePointer(frame) + site.scope().offset();
  }

  /**
   * Tells the collector where the live slots end. To be called before anything that may collect.
   */
  protected final void publishTop(VirtualFrame frame, int slots) {
    stack.setTop(top(frame) + slots);
  }

  /**
   * Fig. 2's evlis: the values go to the slots from the offset {@code first} on, and no list is
   * made.
   */
  @ExplodeLoop
  protected final void evlis(VirtualFrame frame, LispNode[] arguments, int first) {
    if (CompilerDirectives.inCompiledCode()) {
      long[] values = new long[arguments.length];
      for (int i = evaluateLate(frame, arguments, first, values); i < values.length; i++) {
        store(frame, first + i, values[i]);
      }
      return;
    }
    for (int i = 0; i < arguments.length; i++) {
      long value = valueOf(frame, arguments[i]);
      store(frame, first + i, value);
    }
  }

  /** The same for compiled code that wants the values in registers, and not in the slots. */
  @ExplodeLoop
  protected final long[] evaluate(VirtualFrame frame, LispNode[] arguments, int first) {
    long pauses = heap.pauses();
    long[] values = new long[arguments.length];
    int held = evaluateLate(frame, arguments, first, values);
    if (held > 0
        && CompilerDirectives.injectBranchProbability(
            CompilerDirectives.SLOWPATH_PROBABILITY, heap.pauses() != pauses)) {
      for (int i = 0; i < held; i++) {
        values[i] = load(frame, first + i);
      }
    }
    return values;
  }

  /**
   * Evaluates into {@code values}. Earlier values go to their slots only before an argument that
   * may collect, which keeps more in registers. Returns how many have been stored.
   */
  @ExplodeLoop
  private int evaluateLate(VirtualFrame frame, LispNode[] arguments, int first, long[] values) {
    int stored = 0;
    for (int i = 0; i < arguments.length; i++) {
      if (!arguments[i].isInert()) {
        for (; stored < i; stored++) {
          store(frame, first + stored, values[stored]);
        }
      }
      values[i] = arguments[i].execute(frame);
    }
    return stored;
  }
}
