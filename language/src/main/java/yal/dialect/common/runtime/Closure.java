package yal.dialect.common.runtime;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;
import yal.values.Fault;

/**
 * The variables that one function captures. At run time a closure is a record of its {@link
 * Template} and their values, and is passed in the last slot of the frame.
 */
public final class Closure {
  /** Where a running function has its closure. */
  public static final int OFFSET = -1;

  private final @Nullable Closure outer;
  private final List<Variable> captured = new ArrayList<>();

  public Closure(@Nullable Closure outer) {
    this.outer = outer;
  }

  /** In the order of the record's slots. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(captured);
  }

  boolean isEmpty() {
    return captured.isEmpty();
  }

  /** Makes the variable available in this function, and so in all that are between. */
  void capture(Variable variable) {
    if (!equals(variable.owner) && !captured.contains(variable)) {
      variable.isCaptured = true;
      captured.add(variable);
      Objects.requireNonNull(outer).capture(variable);
    }
  }

  /** The node that gives a variable's value in this function, or its box if it has one. */
  LispNode place(Variable variable, Site site) {
    int index = captured.indexOf(variable);
    return index < 0 ? new SlotNode(site, variable.offset) : new CapturedNode(site, index);
  }

  /** The value of a variable in a suspended call, or UNBOUND if this function cannot see it. */
  public long valueIn(YalContext context, int frame, Variable variable) {
    long word = placeIn(context, frame, variable);
    return variable.isBoxed() && word != Word.UNBOUND ? context.heap.cdr(word) : word;
  }

  /** Like {@link #valueIn}, but the box if the variable has one. */
  public long placeIn(YalContext context, int frame, Variable variable) {
    int index = captured.indexOf(variable);
    if (index >= 0) {
      return context.heap.slot(context.stack.get(frame + OFFSET), index);
    }
    return equals(variable.owner) ? context.stack.get(frame + variable.offset) : Word.UNBOUND;
  }

  /** Changes a variable that {@link #valueIn} has found, for a debugger. */
  public void assignIn(YalContext context, int frame, Variable variable, long value) {
    if (variable.isBoxed()) {
      context.heap.setCdr(placeIn(context, frame, variable), value);
    } else if (variable.isCaptured) {
      throw Fault.of(
          "{} cannot be changed: closures had copied it before the debugger was attached;"
              + " the option yal.debuggable prevents that",
          Objects.requireNonNull(variable.name).word());
    } else {
      context.stack.set(frame + variable.offset, value);
    }
  }

  boolean isTopLevel() {
    return outer == null;
  }

  /** Builds the node that makes the closure, in the enclosing function. */
  public NodeBuilder creation(Template template) {
    return destination -> {
      LispNode[] parts = new LispNode[captured.size()];
      Arrays.setAll(
          parts, i -> Objects.requireNonNull(outer).place(captured.get(i), destination.site()));
      return isEmpty()
          ? new ConstantNode(destination.site(), template.word())
          : new CreationNode(destination.site(), template, parts);
    };
  }

  private static final class CapturedNode extends LispNode {
    private final int index;

    CapturedNode(Site site, int index) {
      super(site);
      this.index = index;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return heap.slot(load(frame, OFFSET), index);
    }

    @Override
    public boolean isInert() {
      return true;
    }
  }

  private static final class CreationNode extends LispNode {
    private final long header;
    @Children private final LispNode[] parts;

    CreationNode(Site site, Template template, LispNode[] parts) {
      super(site);
      header = Word.recordHeader(template.index(), parts.length);
      this.parts = parts;
    }

    @Override
    @ExplodeLoop
    public long execute(VirtualFrame frame) {
      long closure = heap.newRecord(header, top(frame));
      for (int i = 0; i < parts.length; i++) {
        heap.initialize(closure, i, parts[i].execute(frame));
      }
      return heap.finishRecord(closure, header);
    }
  }
}
