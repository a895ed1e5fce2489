package yal.nodes;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import yal.alist.AlistView;
import yal.alist.FramePointer;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.errors.Written;
import yal.syntax.Span;

/**
 * One frame of a backtrace: a running call, and the node at which it failed or waits for its
 * callee. It is valid until that call returns.
 *
 * @param framePointer that of the call
 */
public record BacktraceFrame(LispNode node, long framePointer) {
  /** This frame and its callers, out to the top-level form. */
  public List<BacktraceFrame> withCallers(int most) {
    List<BacktraceFrame> places = new ArrayList<>();
    Truffle.getRuntime()
        .iterateFrames(
            call -> {
              if (!(((RootCallTarget) call.getCallTarget()).getRootNode()
                  instanceof CodeRootNode root)) {
                return null;
              }
              LispNode at = LispNode.around(call.getCallNode());
              if (places.isEmpty() && root.equals(node.getRootNode())) {
                at = node;
              }
              if (at != null && !root.isInternal()) {
                Frame frame = call.getFrame(FrameInstance.FrameAccess.READ_ONLY);
                places.add(new BacktraceFrame(at, Activation.framePointer(frame)));
              }
              boolean isLast =
                  places.size() == most || root.code.name.equals(CallsFromJava.TOP_LEVEL);
              return isLast ? places : null;
            });
    return places;
  }

  /** The function and the position in the source, as a backtrace has them. */
  public String describe() {
    return node.site.code().describeCall(Written.spanAround(node));
  }

  /** Whether this is a whole top-level form, and a list follows it on its line. */
  public boolean startsDoublet() {
    Span span = node.span();
    return span != null && span.equals(node.site.code().span) && span.isBeforeList();
  }

  /** The first bindings that are visible here. Allocates no cells. */
  public List<AlistView.Binding> bindings(int most) {
    Lexicals lexicals = node.lexicals();
    if (lexicals == null) {
      return new AlistView(node.context.heap, node.context.frames).of(innermost(), most);
    }
    List<AlistView.Binding> all = lexicals.in(node.context, FramePointer.frame(framePointer));
    return all.subList(0, Math.min(most, all.size()));
  }

  /**
   * The a-list. In a lexical dialect it has the variables' boxes, and copies of the rest. May
   * collect.
   */
  public long alist() {
    if (!node.site.code().layout().isPlain()) {
      return node.context.alist.listOf(innermost());
    }
    ValueStack stack = node.stack;
    List<AlistView.Binding> bindings = bindings(Integer.MAX_VALUE);
    int first = stack.top();
    bindings.forEach(binding -> stack.hold(binding.value()));
    int list = node.context.lists.begin();
    for (int i = 0; i < bindings.size(); i++) {
      node.context.lists.add(list, pairOf(bindings.get(i).name(), stack.get(first + i)));
    }
    stack.setTop(first);
    return stack.get(list);
  }

  /**
   * Gives {@code work} the a-list. What it assigns there reaches lexical variables too. May
   * collect.
   */
  public <T> T withAlist(LongFunction<T> work) {
    ValueStack stack = node.stack;
    int before = stack.hold(alist());
    if (node.lexicals() == null) {
      return work.apply(stack.release(before));
    }
    int after = stack.hold(alist());
    try {
      return work.apply(stack.get(after));
    } finally {
      assignChanged(stack.release(before), stack.get(after));
    }
  }

  /** Passes a change in the copy that {@link #alist} has made on to the lexical variable. */
  public void assignLexical(long name, long value) {
    Lexicals lexicals = node.lexicals();
    if (lexicals != null) {
      lexicals.assign(node.context, FramePointer.frame(framePointer), name, value);
    }
  }

  private long pairOf(long name, long value) {
    Lexicals lexicals = node.lexicals();
    long box =
        lexicals == null
            ? Word.UNBOUND
            : lexicals.boxOf(node.context, FramePointer.frame(framePointer), name);
    if (!Word.isCell(box)) {
      return node.heap.cons(name, value);
    }
    node.heap.setCar(box, name);
    return box;
  }

  private void assignChanged(long before, long after) {
    Heap heap = node.heap;
    for (long old = before, now = after;
        old != Word.NIL;
        old = heap.cdr(old), now = heap.cdr(now)) {
      long pair = heap.car(now);
      if (heap.cdr(pair) != heap.cdr(heap.car(old))) {
        assignLexical(heap.car(pair), heap.cdr(pair));
      }
    }
  }

  private int innermost() {
    return FramePointer.frame(framePointer) + node.site.scope().offset();
  }
}
