package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;

/** DO and its kin, and PROG. */
final class Iteration {
  /** The tags need not be new symbols: each GO is directly inside the TAGBODY that it means. */
  static final String AGAIN = "%AGAIN";

  private static final String END = "%END";

  private Iteration() {}

  static Object prog(String let, List<Syntax> arguments) {
    List<Syntax> body = Forms.from(1, arguments);
    List<Syntax> declarations = declarations(body);
    Object tagbody = cons("TAGBODY", Forms.from(declarations.size(), body));
    return list("BLOCK", NIL, list(let, arguments.getFirst(), spliced(declarations), tagbody));
  }

  static Object doLoop(List<Syntax> arguments, boolean isParallel, Expansion expansion) {
    List<Object> bindings = new ArrayList<>();
    List<Syntax> stepped = new ArrayList<>();
    List<Syntax> steps = new ArrayList<>();
    for (Syntax spec : arguments.getFirst().elements()) {
      List<Syntax> parts =
          spec.isCell() ? spec.elements(1, 3, "(variable initial step)") : List.of(spec);
      bindings.add(list(parts.getFirst(), parts.size() > 1 ? parts.get(1) : NIL));
      if (parts.size() == 3) {
        stepped.add(parts.getFirst());
        steps.add(parts.getLast());
      }
    }
    List<Object> stepping = new ArrayList<>();
    if (isParallel && !stepped.isEmpty()) {
      stepping.add(Assignments.inParallel(stepped, steps, expansion));
    }
    for (int i = 0; !isParallel && i < stepped.size(); i++) {
      stepping.add(list("SETQ", stepped.get(i), steps.get(i)));
    }
    Syntax end = arguments.get(1);
    Syntax test = end.elements(1, Integer.MAX_VALUE, "(test result...)").getFirst();
    return loop(
        list(isParallel ? "LET" : "LET*", bindings),
        list(exitIf(test)),
        Forms.from(2, arguments),
        stepping,
        end.rest());
  }

  static Object dolist(List<Syntax> arguments, Expansion expansion) {
    List<Syntax> spec = arguments.getFirst().elements(2, 3, "(variable list [result])");
    Syntax variable = spec.getFirst();
    Syntax rest = expansion.temporary("REST");
    return loop(
        list("LET*", list(list(rest, spec.get(1)), list(variable, NIL))),
        list(exitIf(list("ENDP", rest)), list("SETQ", variable, list("CAR", rest))),
        Forms.from(1, arguments),
        list(list("SETQ", rest, list("CDR", rest))),
        spec.size() == 3 ? list(list("SETQ", variable, NIL), spec.getLast()) : NIL);
  }

  static Object dotimes(List<Syntax> arguments, Expansion expansion) {
    List<Syntax> spec = arguments.getFirst().elements(2, 3, "(variable count [result])");
    Syntax variable = spec.getFirst();
    List<Object> bindings = new ArrayList<>();
    Syntax count = Forms.once(spec.get(1), "COUNT", bindings, expansion);
    bindings.add(list(variable, 0));
    return loop(
        list("LET*", bindings),
        list(exitIf(list(">=", variable, count))),
        Forms.from(1, arguments),
        list(list("SETQ", variable, list("1+", variable))),
        arguments.getFirst().rest().rest());
  }

  /** The first argument is the LET up to its body, and the last is a list of forms. */
  private static Object loop(
      List<Object> let, List<Object> head, List<Syntax> body, List<Object> steps, Object results) {
    List<Syntax> declarations = declarations(body);
    let.addAll(declarations);
    let.add(
        list(
            "TAGBODY",
            AGAIN,
            spliced(head),
            spliced(Forms.from(declarations.size(), body)),
            spliced(steps),
            list("GO", AGAIN),
            END));
    Object whole = results;
    for (int i = let.size() - 1; i >= 0; i--) {
      whole = cons(let.get(i), whole);
    }
    return list("BLOCK", NIL, whole);
  }

  private static Object exitIf(Object test) {
    return list("IF", test, list("GO", END));
  }

  private static List<Syntax> declarations(List<Syntax> body) {
    int count = 0;
    while (count < body.size() && body.get(count).startsWith("DECLARE")) {
      count++;
    }
    return body.subList(0, count);
  }
}
