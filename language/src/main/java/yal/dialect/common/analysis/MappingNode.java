package yal.dialect.common.analysis;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.LexicalNode;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.values.Fault;

/**
 * MAPCAR or MAPC of a written LAMBDA over one list. The body runs in place, with no closure or
 * call.
 */
final class MappingNode extends LexicalNode {
  // The slots from the top on. MAPC keeps its list in FIRST.
  private static final int REST = 0;
  private static final int FIRST = 1;
  private static final int LAST = 2;
  private static final int ELEMENT = 3;

  private final boolean collects;
  @Child private LispNode list;
  @Child private LispNode body;
  @Child private LispNode poll;

  private MappingNode(Destination destination, LispNode list, LispNode body, boolean collects) {
    super(destination);
    this.list = list;
    this.body = body;
    this.collects = collects;
    poll = LoopPollNode.at(site.above(ELEMENT));
  }

  /** Null if the call is not of that shape. */
  static @Nullable NodeBuilder builder(OperatorCall call, boolean collects) {
    if (call.count() != 2) {
      return null;
    }
    Syntax function = call.get(0);
    Syntax lambda =
        function.startsWith("FUNCTION") && function.elements().size() == 2
            ? function.rest().first()
            : function;
    List<Syntax> parts = lambda.startsWith("LAMBDA") ? lambda.elements() : List.of();
    Syntax variables = parts.size() < 2 ? lambda : parts.get(1);
    if (parts.size() < 2
        || !variables.isCell()
        || !variables.rest().isNil()
        || variables.first().name().startsWith("&")) {
      return null;
    }
    Binder binder = new Binder(call.environment(), parts.subList(2, parts.size()));
    binder.adopt(
        List.of(binder.variable(variables.first())), destination -> destination.site().top() - 1);
    NodeBuilder body = binder.finish();
    NodeBuilder list = Analyzer.operands(call.from(1), call.environment()).getFirst();
    return destination ->
        new MappingNode(
            destination,
            list.build(destination.value()),
            body.build(destination.above(ELEMENT + 1)),
            collects);
  }

  @Override
  public long execute(VirtualFrame frame) {
    int top = site.top();
    long rest = list.execute(frame);
    store(frame, top + FIRST, collects ? Word.NIL : rest);
    store(frame, top + LAST, Word.NIL);
    int turns = 0;
    for (; Word.isCell(rest); turns++) {
      store(frame, top + REST, rest);
      store(frame, top + ELEMENT, heap.car(rest));
      long value = body.execute(frame);
      if (collects) {
        long cell = heap.cons(value, Word.NIL, top(frame) + ELEMENT);
        long last = load(frame, top + LAST);
        if (last == Word.NIL) {
          store(frame, top + FIRST, cell);
        } else {
          heap.setCdr(last, cell);
        }
        store(frame, top + LAST, cell);
      }
      poll.execute(frame);
      TruffleSafepoint.poll(this);
      rest = heap.cdr(load(frame, top + REST));
    }
    if (rest != Word.NIL) {
      throw raise(frame, Fault.of("{} is not a list", rest).expecting("LIST"));
    }
    LoopNode.reportLoopCount(this, turns & Integer.MAX_VALUE);
    return load(frame, top + FIRST);
  }
}
