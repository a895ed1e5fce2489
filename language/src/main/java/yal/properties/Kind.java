package yal.properties;

import yal.eval.CodeReader;
import yal.values.Fault;
import yal.values.Symbol;

/** The ways in which a list {@code (KIND variables . body)} can take its arguments. */
public enum Kind {
  /** A variable for each value. */
  LAMBDA,
  /** A variable for each form. */
  NLAMBDA,
  /** One variable for the list of the values. */
  LLAMBDA,
  /** One variable for the list of the forms. */
  FLAMBDA,
  /** A variable for each form, and the value is evaluated again. */
  MLAMBDA;

  /** Throws a fault unless {@code list} can be the variables of such a function. */
  public void checkVariables(CodeReader reader, long list) {
    int count = variables(reader, list).length;
    if ((this == LLAMBDA || this == FLAMBDA) && count != 1) {
      throw Fault.of("an " + name() + " has one variable, for all its arguments, not {}", list);
    }
  }

  Symbol[] variables(CodeReader reader, long list) {
    return this == MLAMBDA ? MacroVariables.parse(reader, list).names() : reader.variables(list);
  }
}
