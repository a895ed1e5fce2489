package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.SlotNode;
import yal.nodes.call.CallNode;
import yal.nodes.call.Expr;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.values.Definition;
import yal.values.ErrorCode;
import yal.values.Fault;

/** Applies a computed head when its inline cache is full, by following Fig. 2 at run time. */
final class AnyHeadNode extends SitedNode {
  private static final int MAX_HOPS = 10_000;

  /**
   * Applies an EXPR or a SUBR to the values of the arguments. The head waits in the slot below
   * them.
   */
  @GenerateInline(false)
  abstract static class WithValues extends SitedNode {
    @Children private final LispNode[] arguments;

    WithValues(Site site, Operands operands) {
      super(site);
      arguments = operands.inSlots(site.above(1));
    }

    final long apply(VirtualFrame frame) {
      evlis(frame, arguments, site.top() + 1);
      long head = load(frame, site.top());
      return execute(frame, head, context.symbols.get(head).definition());
    }

    abstract long execute(VirtualFrame frame, long head, @Nullable Object definition);

    @Specialization
    static long expr(VirtualFrame frame, long head, Expr expr, @Cached("newCall()") CallNode call) {
      return call.callIndirectly(frame, expr.procedure().code());
    }

    @Specialization(
        guards = {"!isExpr(definition)", "known.head() == head"},
        limit = "48")
    static long builtin(
        VirtualFrame frame,
        long head,
        Object definition,
        @Cached("newApplication(head)") KnownHeadNode known) {
      return known.execute(frame);
    }

    @Specialization(guards = "!isExpr(definition)")
    static long rebuilt(
        VirtualFrame frame,
        long head,
        Object definition,
        @Cached("newRebuild()") RebuildNode rebuild) {
      return rebuild.execute(frame);
    }

    static boolean isExpr(Object definition) {
      return definition instanceof Expr;
    }

    @NeverDefault
    final CallNode newCall() {
      return new CallNode(site.passing(1), arguments.length);
    }

    final KnownHeadNode newApplication(long head) {
      return new KnownHeadNode(above(), head, values(), 1);
    }

    @NeverDefault
    final RebuildNode newRebuild() {
      return new RebuildNode(above(), new SlotNode(site, site.top()), values());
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
  @Child private HeadCache shared;
  @Child private @Nullable WithValues withValues;
  @Child private @Nullable LispNode rebuilt;

  AnyHeadNode(Site site, Operands operands) {
    super(site);
    this.operands = operands;
    evaluator = new Evaluator(site.value());
    shared = HeadCache.ofSharedHeads(site, operands);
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
      return shared.execute(frame, head);
    }
    Definition definition = context.symbols.get(head).definition();
    if (!(definition instanceof Expr || definition instanceof Subr)) {
      return rebuild(frame);
    }
    if (withValues == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      withValues = insert(AnyHeadNodeFactory.WithValuesNodeGen.create(site, operands));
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

  private long rebuild(VirtualFrame frame) {
    if (rebuilt == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      rebuilt = insert(new RebuildNode(site, new SlotNode(site, site.top()), operands));
    }
    return rebuilt.execute(frame);
  }
}
