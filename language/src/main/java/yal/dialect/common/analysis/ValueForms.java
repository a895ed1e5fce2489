package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import java.util.stream.IntStream;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.runtime.Variable;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.registry.Builtin;

/** The forms that receive several values. */
public final class ValueForms {
  private ValueForms() {}

  @Builtin(
      names = "MULTIPLE-VALUE-BIND",
      takes = "variables form body...",
      help = "Runs the body with the variables bound to the form's values.")
  static final class MultipleValueBind extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      return bind(call);
    }
  }

  @Builtin(names = "MULTIPLE-VALUE-LIST", takes = "form", help = "The list of the form's values.")
  static final class MultipleValueList extends Operator {
    @Override
    NodeBuilder analyze(OperatorCall call) {
      NodeBuilder form = call.builder(0);
      return destination -> new ListingNode(destination.site(), form.build(destination.values(0)));
    }
  }

  @Builtin(
      names = "VALUES-LIST",
      takes = "list",
      help = "The elements, as that many values.",
      hasValues = true)
  static final class ValuesList extends Routine {
    @Override
    protected long run(Call call) {
      return valuesOf(call.context, call.get(0));
    }
  }

  /** The stack's top must be up to date. May collect. */
  @TruffleBoundary
  public static long listOf(YalContext context, long result) {
    int first = context.stack.top();
    for (int i = 0; i < context.values.count(result); i++) {
      context.stack.hold(context.values.get(result, i));
    }
    long list = context.lists.ofSlots(first, context.stack.top());
    context.stack.setTop(first);
    return list;
  }

  @TruffleBoundary
  static long valuesOf(YalContext context, long list) {
    int first = context.stack.top();
    return context.values.of(context.stack, first, context.lists.spread(list));
  }

  private static NodeBuilder bind(OperatorCall call) {
    Binder binder = new Binder(call.environment(), call.from(2));
    NodeBuilder form = call.builder(1);
    NodeBuilder result = binder.keep(destination -> form.build(destination.values(0)));
    List<Variable> variables = call.get(0).elements().stream().map(binder::variable).toList();
    binder.bind(
        variables,
        IntStream.range(0, variables.size())
            .<NodeBuilder>mapToObj(
                i ->
                    destination ->
                        new ChoosingNode(destination.site(), result.build(destination), i))
            .toList());
    return binder.finish();
  }

  private static final class ChoosingNode extends LispNode {
    private final int index;
    @Child private LispNode result;

    ChoosingNode(Site site, LispNode result, int index) {
      super(site);
      this.result = result;
      this.index = index;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return context.values.get(result.execute(frame), index);
    }
  }

  private static final class ListingNode extends LispNode {
    @Child private LispNode form;

    ListingNode(Site site, LispNode form) {
      super(site);
      this.form = form;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long result = form.execute(frame);
      publishTop(frame, 0);
      return listOf(context, result);
    }
  }
}
