package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.runtime.Definition;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;

/** Where an inline cache ends: follows Fig. 2 at run time, for a head of any value. */
final class AnyHeadNode extends SitedNode {
  private static final int MAX_HOPS = 10_000;
  private static final int MAX_SHARED_CASES = 4;
  private static final int MAX_BUILTINS = 48;

  /** The arguments, and the ways to pass their values on. The head waits in the slot below them. */
  private static final class WithValues extends SitedNode {
    @Children private final LispNode[] arguments;
    @Children private KnownHeadNode[] builtins = new KnownHeadNode[0];
    @Child private CallNode call;
    @Child private LispNode rebuilt;

    WithValues(Site site, Operands operands) {
      super(site);
      arguments = operands.inSlots(site.above(1));
      call = new CallNode(site.passing(1), arguments.length);
      rebuilt = new RebuildNode(above(), new SlotNode(site, site.top()), values());
    }

    long apply(VirtualFrame frame) {
      evlis(frame, arguments, site.top() + 1);
      long head = load(frame, site.top());
      if (context.symbols.get(head).definition() instanceof Expr expr) {
        return call.callIndirectly(frame, expr.procedure().code());
      }
      return applyBuiltin(frame, head);
    }

    @ExplodeLoop
    private long applyBuiltin(VirtualFrame frame, long head) {
      for (KnownHeadNode builtin : builtins) {
        if (builtin.head() == head) {
          return builtin.execute(frame);
        }
      }
      if (builtins.length == MAX_BUILTINS) {
        return rebuilt.execute(frame);
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      KnownHeadNode added = insert(new KnownHeadNode(above(), head, values(), 1));
      builtins = append(builtins, added);
      return added.execute(frame);
    }

    private Site above() {
      return site.passing(1 + arguments.length);
    }

    private Operands values() {
      return Operands.values(site.top() + 1, arguments.length);
    }
  }

  private final Operands operands;
  @Child private Evaluator evaluator;
  @Children private HeadCase[] sharedCases = new HeadCase[0];
  @Child private @Nullable WithValues withValues;
  @Child private @Nullable LispNode rebuilt;

  AnyHeadNode(Site site, Operands operands) {
    super(site);
    this.operands = operands;
    evaluator = new Evaluator(site.value());
  }

  long apply(VirtualFrame frame, long value) {
    long head = value;
    for (int hops = 0; !isApplicable(head); hops++) {
      if (hops == MAX_HOPS) {
        throw Fault.of(ErrorCode.A9, "evaluating the head {} never leads to a function", head);
      }
      if (Word.isSymbol(head)) {
        head = HeadVariableNode.lookUp(site, context.symbols.get(head), innermost(frame), operands);
      } else if (definitionOf(head) instanceof Fsubr.FunctionMaker maker
          && Word.isCell(heap.cdr(head))) {
        publishTop(frame, 0);
        head = maker.functionOf(site, head);
      } else if (Rule.of(site.context()).needsValuesFirst(operands)) {
        store(frame, site.top(), head);
        return rebuild(frame);
      } else {
        head = evaluator.evaluate(frame, head);
      }
    }
    store(frame, site.top(), head);
    if (!Word.isSymbol(head)) {
      return applyShared(frame, head);
    }
    Definition definition = context.symbols.get(head).definition();
    if (!(definition instanceof Expr || definition instanceof Subr)) {
      return rebuild(frame);
    }
    if (withValues == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      withValues = insert(new WithValues(site, operands));
      notifyInserted(withValues);
    }
    return withValues.apply(frame);
  }

  private @Nullable Definition definitionOf(long list) {
    long first = heap.car(list);
    return Word.isSymbol(first) ? context.symbols.get(first).definition() : null;
  }

  private boolean isApplicable(long head) {
    if (HeadCase.isShared(context, head)) {
      return true;
    }
    if (Word.isCell(head)) {
      return false;
    }
    if (Word.isSymbol(head)
        && Rule.of(site.context()).applies(context.symbols.get(head).definition(), operands)) {
      return true;
    }
    if (!Word.isSymbol(head) || head == Word.NIL || head == Word.T) {
      CompilerDirectives.transferToInterpreter();
      throw Rule.of(site.context()).noFunction(operands, head);
    }
    return false;
  }

  @ExplodeLoop
  private long applyShared(VirtualFrame frame, long head) {
    for (HeadCase known : sharedCases) {
      if (known.matches(head)) {
        return known.apply(frame, head);
      }
    }
    if (sharedCases.length == MAX_SHARED_CASES || site.isTooDeep()) {
      return rebuild(frame);
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    HeadCase added = insert(HeadCase.shared(site, head, operands));
    sharedCases = append(sharedCases, added);
    notifyInserted(added);
    return added.apply(frame, head);
  }

  private long rebuild(VirtualFrame frame) {
    if (rebuilt == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      rebuilt = insert(new RebuildNode(site, new SlotNode(site, site.top()), operands));
    }
    return rebuilt.execute(frame);
  }

  private static <T> T[] append(T[] nodes, T node) {
    T[] extended = Arrays.copyOf(nodes, nodes.length + 1);
    extended[nodes.length] = node;
    return extended;
  }
}
