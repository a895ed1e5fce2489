package yal.eval;

import org.jspecify.annotations.Nullable;
import yal.nodes.YalContext;
import yal.nodes.call.Expr;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.values.Definition;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The two interpreters of Kawamura's paper. They differ in what becomes of an unknown head. */
public enum Rule {
  /** LISP 1.5: {@code apply[head; evlis[args]]} for a head that is a list. */
  FIG_1,
  /** YAL: {@code eval[(eval[head] . args)]}. */
  FIG_2;

  static Rule of(YalContext context) {
    return context.part(Rule.class);
  }

  /** The error for a head that has come to {@code value}, and can go no further. */
  Fault noFunction(Operands operands, long value) {
    return operands.noFunction(undefined(operands), value);
  }

  /** Whether a head that is a list must wait until the arguments have been evaluated. */
  boolean needsValuesFirst(Operands operands) {
    return this == FIG_1 && operands.areForms();
  }

  /** Fig. 1's APPLY, which has values, does not see a FEXPR or FSUBR. */
  boolean applies(@Nullable Definition definition, Operands operands) {
    if (this == FIG_2 || operands.areForms()) {
      return definition != null;
    }
    return definition instanceof Expr
        || definition instanceof Subr
        || (definition instanceof Fsubr fsubr && fsubr.takesValues());
  }

  /** Fig. 1 looks for a head on the a-list alone. */
  boolean headsHaveApvals() {
    return this == FIG_2;
  }

  /** The error for a head that is no function: A2 if APPLY meets it, A9 if EVAL does. */
  ErrorCode undefined(Operands operands) {
    return this == FIG_1 && !operands.areForms() ? ErrorCode.A2 : ErrorCode.A9;
  }
}
