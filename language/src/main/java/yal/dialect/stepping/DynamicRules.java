package yal.dialect.stepping;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.tools.step.Stepper;

/** Starts a {@link DynamicReducer} for each form. */
public final class DynamicRules implements Stepper.Rules {
  private static final Set<String> PASSED_OVER =
      Set.of(
          "DE",
          "DEFUN",
          "DF",
          "DEFINE",
          "DEFLIST",
          "DEFMACRO",
          "NDEFUN",
          "LDEFUN",
          "FDEFUN",
          "STEP");

  /** The head of the form that LISP 1.5's top level makes of a doublet. */
  private static final String DOUBLET = "evalquote";

  private final YalContext context;
  private @Nullable OrdinaryCalls calls;

  public DynamicRules(YalContext context) {
    this.context = context;
  }

  @Override
  public boolean passesOver(long form) {
    return PASSED_OVER.contains(
        headOf(headOf(form).equals(DOUBLET) ? context.heap.cdr(form) : form));
  }

  @Override
  public long evaluate(long form, long alist, LispNode caller, long framePointer) {
    calls = calls == null ? context.heap.addRootSet(new OrdinaryCalls(context)) : calls;
    DynamicReducer reducer = new DynamicReducer(context, caller, calls);
    long outer = context.callsFromJava.leave(framePointer);
    try {
      return reducer.run(
          () -> {
            Expression whole = start(reducer.make, form);
            whole.chain = reducer.make.chain(alist);
            return whole;
          });
    } finally {
      context.callsFromJava.comeBack(outer);
    }
  }

  /** A doublet is a function and the values of its arguments. */
  private Expression start(Expressions make, long form) {
    List<Expression> doublet =
        headOf(form).equals(DOUBLET) ? make.values(context.heap.cdr(form)) : null;
    if (doublet == null) {
      return make.written(form);
    }
    Expression application = make.list(doublet);
    application.isApplication = true;
    return application;
  }

  private String headOf(long form) {
    return Word.isCell(form) && Word.isSymbol(context.heap.car(form))
        ? context.symbols.get(context.heap.car(form)).name()
        : "";
  }
}
