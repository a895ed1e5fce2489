package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.progn;
import static yal.dialect.common.analysis.FormTree.quote;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.toplevel.ScriptArguments;
import yal.values.Fault;

/** DEFVAR, DEFPARAMETER and DEFCONSTANT. A LOCALLY is one top-level form, and a PROGN is many. */
final class GlobalVariables {
  private GlobalVariables() {}

  static Object special(List<Syntax> arguments, boolean alwaysAssigns, Expansion expansion) {
    Object name = quote(Forms.requireVariable(arguments.getFirst()));
    Object declaration = list("%DECLARE-SPECIAL", name);
    if (arguments.size() == 1) {
      return declaration;
    }
    Object assignment = list("SETQ", arguments.getFirst(), arguments.get(1));
    // *ARGS* is always bound, but a program that is given none may use the name for its own ends.
    Object hasValue =
        arguments.getFirst().name().equals(ScriptArguments.NAME)
            ? arguments.getFirst()
            : list("BOUNDP", name);
    List<Object> rest =
        list(
            alwaysAssigns ? assignment : list("UNLESS", hasValue, assignment),
            spliced(documentation(arguments)),
            name);
    // A form that might bind the variable must be analyzed after the declaration has run.
    return Forms.isConstant(arguments.get(1), expansion)
        ? list("LOCALLY", declaration, spliced(rest))
        : list("PROGN", declaration, cons("LOCALLY", rest));
  }

  static Object constant(List<Syntax> arguments) {
    Object name = quote(Forms.requireVariable(arguments.getFirst()));
    return progn(
        list(spliced(documentation(arguments)), list("%DEFINE-CONSTANT", name, arguments.get(1))));
  }

  private static List<Object> documentation(List<Syntax> arguments) {
    if (arguments.size() < 3 || arguments.getLast().isNil()) {
      return List.of();
    }
    if (!arguments.getLast().isString()) {
      throw Fault.of(
          "{} is not a string, as the documentation of {} must be",
          arguments.getLast().word(),
          arguments.getFirst().word());
    }
    return list(
        list("%SET-NOTE", quote("VARIABLE"), quote(arguments.getFirst()), arguments.getLast()));
  }
}
