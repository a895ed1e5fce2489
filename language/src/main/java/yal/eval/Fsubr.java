package yal.eval;

import org.jspecify.annotations.Nullable;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.values.Definition;

/**
 * A builtin that gets its arguments unevaluated, such as COND or LAMBDA. It is called once for each
 * form, and returns the node that evaluates that form.
 */
public interface Fsubr extends Definition {
  /**
   * The node for {@code form}. Must not allocate cells; throws a fault if the form is malformed.
   */
  LispNode specialize(Form form);

  /** Whether {@link #specialize} also accepts arguments that have been evaluated already. */
  default boolean takesValues() {
    return false;
  }

  /** The SUBR that does the work, if this is one that a dialect lists as another kind. */
  default @Nullable Subr asSubr() {
    return null;
  }

  @Override
  default String kind() {
    return "FSUBR";
  }

  @Override
  default boolean evaluatesArguments() {
    return takesValues();
  }

  /**
   * An optional shortcut for {@code ((THIS ...) args)}, which must do what evaluating the head and
   * applying its value would.
   */
  default @Nullable LispNode asHeadOf(Form form) {
    return null;
  }

  /** An FSUBR whose value depends on nothing but its form, and is a function. */
  interface FunctionMaker extends Fsubr {
    /** The value of {@code form}, which has at least one argument. May collect. */
    long functionOf(Site site, long form);
  }

  /** An FSUBR whose forms are made at run time, a new one each time, and then used as heads. */
  interface ListHead extends Fsubr {
    /** The same shortcut as {@link #asHeadOf}, for {@code head} and lists like it. */
    HeadCase caseFor(long head, Site site, Operands operands);
  }
}
