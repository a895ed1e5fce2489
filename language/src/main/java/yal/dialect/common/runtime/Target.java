package yal.dialect.common.runtime;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.LispNode;
import yal.nodes.Site;

/**
 * A BLOCK or TAGBODY as the target of jumps. A jump is returned as a signal if all the nodes
 * between pass that on, and is otherwise thrown as a {@link Jump}. A closure finds the running form
 * by a token, as THROW finds a CATCH.
 */
public final class Target {
  /** The signal of each jump to here that has been built to be returned. */
  final List<Long> returnedJumps = new ArrayList<>();

  public final Variable token;
  private boolean isUsed;

  public Target(Closure owner) {
    token = new Variable(null, owner, false);
  }

  public boolean isUsed() {
    return isUsed;
  }

  /** Builds a jump. {@code refusal} is the message for one whose target has ended already. */
  public NodeBuilder jump(long signal, NodeBuilder value, Closure from, String refusal) {
    isUsed = true;
    if (!from.equals(token.owner)) {
      NodeBuilder tag = token.reading(from);
      return destination ->
          new Jump.Throwing(
              destination,
              tag.build(destination.value()),
              value.build(destination.values(1)),
              signal,
              refusal);
    }
    return destination -> {
      boolean isReturned = destination.open().contains(this);
      if (isReturned) {
        returnedJumps.add(signal);
      }
      return new JumpNode(
          destination.site(), value.build(destination.values(0)), signal, isReturned);
    };
  }

  /** Builds the form's node, which gets the offset of the token or else {@link Jump#LOCAL}. */
  public LispNode build(Destination destination, BiFunction<Destination, Integer, LispNode> form) {
    if (!token.isCaptured) {
      return form.apply(destination, Jump.LOCAL);
    }
    token.offset = destination.site().top();
    NodeBuilder nil = NodeBuilder.constant(Word.NIL);
    return new Jump.Extent(
        destination,
        NodeBuilder.builtin("CONS", List.of(nil, nil)).build(destination.value()),
        form.apply(destination.guarding(1), token.offset));
  }

  private static final class JumpNode extends LispNode {
    private final long signal;
    private final boolean isReturned;
    @Child private LispNode value;

    JumpNode(Site site, LispNode value, long signal, boolean isReturned) {
      super(site);
      this.value = value;
      this.signal = signal;
      this.isReturned = isReturned;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long result = valueOf(frame, value);
      if (!isReturned) {
        throw new Jump(Jump.LOCAL, signal, result);
      }
      if (Word.isExit(signal)) {
        Activation.setReturned(frame, result);
      }
      return signal;
    }
  }
}
