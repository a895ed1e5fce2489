package yal.dialect.stepping;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.eval.Eval;
import yal.eval.Fsubr;
import yal.eval.ReapplyNode;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.BindingNode;
import yal.nodes.Code;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Role;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.YalContext;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.Reducer;
import yal.values.Definition;
import yal.values.Symbol;

/** Has the ordinary evaluator do what the reducer takes as one step. */
final class OrdinaryCalls implements RootSet {
  private record Signature(@Nullable Subr subr, int count) {}

  /** The node is told where each call was written, for its errors. */
  private record Caller(Code code, LispNode node, boolean usesAlist) {}

  private static final int MOST_REMEMBERED = 300;

  private final YalContext context;
  private final Map<Signature, Caller> callers = new HashMap<>();

  OrdinaryCalls(YalContext context) {
    this.context = context;
  }

  /** The value of a form as it stands. */
  long evaluate(DynamicReducer reducer, Expression form, Chain chain) {
    int held = context.stack.hold(reducer.make.cells(form));
    long alist = chain.alist(context.heap);
    Code code = Code.create(context, Reducer.CODE_NAME, form.span);
    Site site = code.begin();
    LispNode body =
        Eval.form(context.stack.release(held), site.inside(Layout.switching()), form.span);
    code.finish(new BindingNode(site, body, new ConstantNode(site, alist)));
    return context.callsFromJava.run(code, reducer.caller);
  }

  /** The value of a call whose head is a function or its name, and whose arguments are values. */
  long apply(DynamicReducer reducer, Expression call) {
    long head = call.part(0).word();
    int count = call.parts().size() - 1;
    Symbol name = Word.isSymbol(head) ? context.symbols.get(head) : null;
    Definition definition = name == null ? null : name.definition();
    Subr subr =
        definition instanceof Fsubr fsubr && !call.isApplication
            ? fsubr.asSubr()
            : definition instanceof Subr own ? own : null;
    if (callers.size() > MOST_REMEMBERED) {
      callers.clear();
    }
    Signature signature = new Signature(subr, count);
    Caller caller = callers.get(signature);
    if (caller == null || !caller.code.isCurrent()) {
      caller = subr == null ? ofAnyFunction(count) : ofSubr(subr, count);
      callers.put(signature, caller);
    }
    // On a terminal an error opens a break level, which should see the variables.
    boolean needsAlist = caller.usesAlist || context.console.isTerminal();
    int first = context.stack.hold(needsAlist ? call.chain().alist(context.heap) : Word.NIL);
    call.parts().forEach(part -> context.stack.hold(part.word()));
    caller.node.as(Role.NONE, call.span);
    long value = context.callsFromJava.run(caller.code, reducer.caller);
    context.stack.setTop(first);
    return value;
  }

  @Override
  public void traceRoots(Tracer tracer) {
    callers.values().forEach(caller -> tracer.trace(caller.code.word()));
  }

  private Caller ofAnyFunction(int count) {
    return caller(
        count,
        true,
        site ->
            new ReapplyNode(site, new SlotNode(site, -count - 1), Operands.values(-count, count)));
  }

  private Caller ofSubr(Subr subr, int count) {
    // Under a name of its own, since LISP 1.5 does not let APPLY call some of its builtins.
    Symbol name = context.symbols.uninterned(subr.name());
    name.setBuiltin(subr);
    return caller(
        count,
        subr.bodies().get().usesAlist(),
        site -> Eval.application(name.word(), site, Operands.values(-count, count)));
  }

  /** The a-list, the function and the values are in the slots below the header. */
  private Caller caller(int count, boolean usesAlist, Function<Site, LispNode> body) {
    Code code = Code.create(context, Reducer.CODE_NAME, null);
    Site site = code.begin();
    LispNode node =
        new BindingNode(
            site, body.apply(site.inside(Layout.switching())), new SlotNode(site, -count - 2));
    code.finish(node);
    return new Caller(code, node, usesAlist);
  }
}
