package yal.common.eval;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import java.util.stream.IntStream;
import yal.eval.LispNode;
import yal.eval.Site;
import yal.eval.YalContext;
import yal.library.Builtin;

/** The forms that receive several values. */
public final class ValueForms {
  private ValueForms() {}

  @Builtin(
      names = "MULTIPLE-VALUE-BIND",
      takes = "variables form body...",
      help = "Runs the body with the variables bound to the form's values.")
  static final class MultipleValueBind extends Operator {
    @Override
    Plan analyze(Use use) {
      return bind(use);
    }
  }

  @Builtin(names = "MULTIPLE-VALUE-LIST", takes = "form", help = "The list of the form's values.")
  static final class MultipleValueList extends Operator {
    @Override
    Plan analyze(Use use) {
      Plan form = use.plan(0);
      return spot -> new ListingNode(spot.site(), form.build(spot.values(0)));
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

  private static Plan bind(Use use) {
    Binder binder = new Binder(use.environment(), use.from(2));
    Plan form = use.plan(1);
    Plan result = binder.keep(spot -> form.build(spot.values(0)));
    List<Variable> variables = use.get(0).elements().stream().map(binder::variable).toList();
    binder.bind(
        variables,
        IntStream.range(0, variables.size())
            .<Plan>mapToObj(i -> spot -> new ChoosingNode(spot.site(), result.build(spot), i))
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
