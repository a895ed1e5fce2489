package yal.tools;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.eval.FormNode;
import yal.eval.VariableNode;
import yal.heap.Word;
import yal.nodes.Activation;
import yal.nodes.BacktraceFrame;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.nodes.errors.Written;
import yal.syntax.Span;

/** What the stepper can ask about a node at an event. None of it allocates a cell. */
public final class Inspection {
  private Inspection() {}

  public static YalContext contextOf(LispNode node) {
    return node.site.context();
  }

  /** The form that {@code node} evaluates, or {@link Word#UNBOUND} if it stands for none. */
  public static long formOf(LispNode node) {
    if (node.written() != Word.UNBOUND) {
      return node.written();
    }
    return switch (node) {
      case FormNode form -> form.list();
      case VariableNode variable -> variable.name.word();
      case ConstantNode constant -> constant.value();
      default -> Word.UNBOUND;
    };
  }

  public static BacktraceFrame placeOf(LispNode node, VirtualFrame frame) {
    return new BacktraceFrame(node, Activation.framePointer(frame));
  }

  /** On return: the node's value, or {@link Word#UNBOUND} if it has jumped or branched away. */
  public static long valueOf(LispNode node) {
    long word = node.stack.get(node.stack.top() - 1);
    return Word.isAgain(word) || word == Word.UNWIND || Word.isJump(word)
        ? Word.UNBOUND
        : node.context.values.get(word, 0);
  }

  /** Where the node's form, or the nearest one around it, was written. */
  public static @Nullable Span spanOf(LispNode node) {
    return Written.spanAround(node);
  }
}
