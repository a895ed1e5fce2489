package yal.builtins.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.ConditionProfile;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.eval.EvalNode;
import yal.eval.ReapplyNode;
import yal.heap.Word;
import yal.nodes.BindingNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.call.Operands;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Lists;
import yal.values.Symbol;

/** EVAL as a function, and APPLY built on top of it. */
public final class Evaluation {
  private Evaluation() {}

  /**
   * The node that {@code body} makes for a site, run under the a-list in the slot at {@code alist}.
   */
  public static LispNode under(int alist, Site site, Function<Site, LispNode> body) {
    Site inside = site.inside(Layout.switching());
    return new BindingNode(site, body.apply(inside), new SlotNode(site, alist));
  }

  /** A builtin whose last argument, if it is given, is the a-list to work under. */
  abstract static class WithOptionalAlist extends SubrBody.Variadic {
    /** Where argument number {@code index} is, counted as a site's top is. */
    final int offset(int index) {
      return site.top() - count + index;
    }

    final LispNode maybeUnder(int alistIndex, Site where, Function<Site, LispNode> body) {
      return count > alistIndex ? under(offset(alistIndex), where, body) : body.apply(where);
    }

    final LispNode evalOfSlot(int formOffset, int alistIndex, Site where) {
      return maybeUnder(alistIndex, where, at -> new EvalNode(at, new SlotNode(at, formOffset)));
    }

    @Override
    public final boolean usesAlist() {
      return true;
    }
  }

  @Builtin(
      names = "EVAL",
      takes = "form [alist]",
      help = "The value of the form, under the given a-list or else the current one.")
  abstract static class Evaluate extends WithOptionalAlist {
    private final ConditionProfile isVariable = ConditionProfile.create();

    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode eval;

    @Override
    protected void prepare() {
      eval = evalOfSlot(offset(0), 1, site);
    }

    @Specialization
    long eval(VirtualFrame frame, int first) {
      long form = stack.get(first);
      if (count == 2 && isVariable.profile(Word.isSymbol(form))) {
        Symbol variable = context.symbols.get(form);
        long value =
            variable.isConstant()
                ? form
                : context.variables.getUnder(stack.get(first + 1), variable);
        if (value != Word.UNBOUND) {
          return value;
        }
      }
      return eval.execute(frame);
    }
  }

  @Builtin(names = "EVLIS", takes = "forms [alist]", help = "The list of the values of the forms.")
  abstract static class Evlis extends WithOptionalAlist {
    private static final int FORM = 2;

    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode eval;

    @Override
    protected void prepare() {
      eval = evalOfSlot(site.top() + FORM, 1, site.above(FORM + 1));
    }

    @Specialization
    long evlis(VirtualFrame frame, int first) {
      int values = lists.begin();
      while (Lists.hasMore(stack.get(first))) {
        stack.set(values + FORM, heap.car(stack.get(first)));
        long value = eval.execute(frame);
        stack.setTop(values + FORM);
        lists.add(values, value);
        context.interrupts.poll();
        stack.set(first, heap.cdr(stack.get(first)));
      }
      return lists.finish(values);
    }
  }

  @Builtin(
      names = "FUNCALL",
      takes = "function arguments...",
      help = "Applies the function to the values of the arguments.")
  abstract static class Funcall extends SubrBody.Variadic {
    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode call;

    @Override
    protected void prepare() {
      int function = site.top() - count;
      Operands values = Operands.spentValues(function + 1, count - 1);
      call = new ReapplyNode(site, new SlotNode(site, function), values);
    }

    @Specialization
    long funcall(VirtualFrame frame, @SuppressWarnings("unused") int first) {
      return call.execute(frame);
    }

    @Override
    public final boolean usesAlist() {
      return true;
    }
  }

  @Builtin(
      names = "APPLY",
      takes = "function values [alist]",
      help = "Evaluates a form made of the function and the quoted values.")
  abstract static class Apply extends WithOptionalAlist {
    /** For up to this many values no form is made: they are spread into slots. */
    private static final int MOST_SPREAD = 8;

    @Children private final @Nullable LispNode[] byLength = new LispNode[MOST_SPREAD + 2];

    @Specialization
    long apply(VirtualFrame frame, int first) {
      int length = lists.length(stack.get(first + 1));
      if (length > MOST_SPREAD) {
        stack.set(first, quotedCall(first));
      } else {
        long rest = stack.get(first + 1);
        for (int i = 0; i < length; i++, rest = heap.cdr(rest)) {
          stack.set(first + count + i, heap.car(rest));
        }
      }
      return call(frame, Math.min(length, MOST_SPREAD + 1));
    }

    @ExplodeLoop
    private long call(VirtualFrame frame, int length) {
      for (int i = 0; i < byLength.length; i++) {
        LispNode known = byLength[i];
        if (known != null && i == length) {
          return known.execute(frame);
        }
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      LispNode added =
          insert(length > MOST_SPREAD ? evalOfSlot(offset(0), 2, site) : spread(length));
      byLength[length] = added;
      return added.execute(frame);
    }

    private LispNode spread(int length) {
      Operands values = Operands.spentValues(site.top(), length);
      return maybeUnder(
          2, site.passing(length), at -> new ReapplyNode(at, new SlotNode(at, offset(0)), values));
    }

    @TruffleBoundary
    private long quotedCall(int first) {
      int form = lists.begin();
      lists.add(form, stack.get(first));
      for (int rest = first + 1; stack.get(rest) != Word.NIL; ) {
        lists.add(form, site.context().quote(heap.car(stack.get(rest))));
        stack.set(rest, heap.cdr(stack.get(rest)));
      }
      return lists.finish(form);
    }
  }
}
