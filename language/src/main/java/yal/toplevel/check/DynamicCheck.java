package yal.toplevel.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import yal.eval.Fsubr;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.Written;
import yal.nodes.subr.Subr;
import yal.registry.Arity;
import yal.registry.Declaration;
import yal.registry.Registry;
import yal.syntax.Span;
import yal.tools.Outlines;
import yal.toplevel.check.Calls.CallSite;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * The check of YAL and LISP 1.5. It runs nothing, not even a macro: it reads the definitions off
 * the forms. With dynamic scope, a name that is a variable anywhere may be a function anywhere.
 */
public final class DynamicCheck extends ProgramCheck {
  private static final Map<String, String> KINDS_OF_DEFINERS =
      Map.of(
          "DE",
          "LAMBDA",
          "DEFUN",
          "LAMBDA",
          "DF",
          "FEXPR",
          "NDEFUN",
          "NLAMBDA",
          "LDEFUN",
          "LLAMBDA",
          "FDEFUN",
          "FLAMBDA",
          "DEFMACRO",
          "MLAMBDA");
  private static final Set<String> LAMBDAS =
      Set.of("LAMBDA", "NLAMBDA", "LLAMBDA", "FLAMBDA", "MLAMBDA");

  private final Set<String> variables = new HashSet<>();

  /** The program's functions that get their arguments as forms, which may then be anything. */
  private final Set<String> takeForms = new HashSet<>();

  /** False on the first walk through a form, which only collects its definitions. */
  private boolean isExamining;

  public DynamicCheck(YalContext context) {
    super(context);
  }

  @Override
  protected void define(Written written) {
    isExamining = false;
    if (!followLoad(written.form().get(), written.place())) {
      form(written.form().get(), written.place());
    }
  }

  @Override
  protected void examine(Written written) {
    isExamining = true;
    form(written.form().get(), written.place());
  }

  @Override
  protected @Nullable Arity arityOf(Symbol name) {
    Declaration builtin =
        name.builtin() == null ? null : Registry.installedIn(context).find(name.name());
    return builtin == null ? null : Arity.of(builtin.takes());
  }

  private void form(long form, Span place) {
    if (!Word.isCell(form)) {
      if (isExamining && Word.isSymbol(form)) {
        noteVariable(nameOf(form), place, variables);
      }
      return;
    }
    try {
      int count = context.lists.length(form) - 1;
      String head = headOf(form);
      if (isBuiltin(head)) {
        builtin(head, form, place);
      } else if (takeForms.contains(head)) {
        allowAll(heap.cdr(form));
      } else if (!Word.isCell(heap.car(form))
          || applyList(heap.car(form), count, placeOf(form, place))) {
        forms(heap.cdr(form), place);
      }
      if (isExamining && variables.contains(head) && isInfix(form)) {
        throw Fault.of(ErrorCode.A9, "{} is a variable, and not a function", heap.car(form));
      }
      if (!Word.isCell(heap.car(form))) {
        use(heap.car(form), count, place);
      }
    } catch (Fault malformed) {
      if (isExamining) {
        report(place, malformed);
      }
    }
  }

  /** As {@code (x + 1)} is. The sign has no value, so that cannot be a call of X's function. */
  private boolean isInfix(long form) {
    String sign = nameOf(element(form, 1));
    return sign.matches("[-+*/=<>]|[<>]=")
        && !variables.contains(sign)
        && !calls.isDefined(headOf(form))
        && !isBuiltin(headOf(form));
  }

  private void builtin(String head, long form, Span place) {
    long rest = heap.cdr(form);
    String kind = KINDS_OF_DEFINERS.get(head);
    if (kind != null) {
      declare(element(form, 1), kind, element(form, 2));
    }
    if (isExamining && context.symbols.get(heap.car(form)).builtin() instanceof Fsubr) {
      Outlines.of(context).requireWellFormed(form);
    }
    if (!Word.isCell(rest)) {
      return;
    }
    switch (kind != null ? "DE" : LAMBDAS.contains(head) ? "LAMBDA" : head) {
      case "QUOTE", "GO", "FUNARG" -> {}
      case "DE" -> lambda(heap.cdr(rest), place);
      case "LAMBDA", "LABEL" -> function(form, place);
      case "FUNCTION" -> function(heap.car(rest), placeOf(rest, place));
      case "COND" -> each(rest, place, (at, clause) -> forms(clause, at));
      case "SELECT" -> select(rest, place);
      case "LET", "PROG" -> block(rest, place, head.equals("PROG"));
      case "SETQ", "CSETQ" -> assignments(rest, place);
      case "QUASIQUOTE" -> template(heap.car(rest), 1, place);
      default -> definer(head, form, place);
    }
  }

  /** The builtins that make definitions of their arguments, and all ordinary ones. */
  private void definer(String head, long form, Span place) {
    long first = element(form, 1);
    long quoted = headOf(first).equals("QUOTE") ? element(first, 1) : Word.NIL;
    if (head.equals("DEFINE") && context.lists.length(form) == 3 && Word.isSymbol(first)) {
      long value = element(form, 2);
      variables.add(nameOf(first));
      if (LAMBDAS.contains(headOf(value))) {
        declare(first, headOf(value), element(value, 1));
      }
      forms(heap.cdr(heap.cdr(form)), place);
      return;
    }
    String indicator =
        head.equals("DEFLIST")
            ? nameOf(element(element(form, 2), 1))
            : head.equals("DEFINE") ? "EXPR" : "";
    if (indicator.equals("EXPR") || indicator.equals("FEXPR")) {
      each(quoted, place, (at, entry) -> definition(entry, indicator, at));
    } else if (head.equals("ARRAY") || head.equals("DEFLIST")) {
      each(quoted, place, (_, entry) -> calls.allow(headOf(entry)));
    } else if (head.equals("SET") || head.equals("CSET")) {
      variables.add(nameOf(quoted));
    } else if (head.equals("EVAL") && Word.isCell(quoted)) {
      allowAll(element(form, 2));
      form(quoted, placeOf(heap.cdr(first), place));
    } else if (head.matches("PUT|PUTPROP|ATTRIB")
        && context.printer.brief(form).matches(".*\\b(FEXPR|[NFM]LAMBDA)\\b.*")) {
      takeForms.add(nameOf(quoted));
    }
    forms(heap.cdr(form), place);
  }

  private void definition(long entry, String indicator, Span place) {
    if (!Word.isCell(entry)
        || context.lists.length(entry) != 2
        || !Word.isSymbol(heap.car(entry))) {
      calls.allow(headOf(entry));
      if (isExamining) {
        report(place, Fault.of("{} is not of the form (name definition)", entry));
      }
      return;
    }
    long function = element(entry, 1);
    declare(
        heap.car(entry),
        indicator.equals("FEXPR") ? indicator : headOf(function),
        element(function, 1));
    function(function, placeOf(heap.cdr(entry), place));
  }

  private void declare(long name, String kind, long parameters) {
    calls.define(nameOf(name), arityOf(kind, parameters));
    if (kind.matches("FEXPR|[NFM]LAMBDA")) {
      takeForms.add(nameOf(name));
    }
  }

  private Arity arityOf(String kind, long parameters) {
    if (!kind.matches("[NM]?LAMBDA")) {
      return Calls.ANY_COUNT;
    }
    int count = 0;
    long rest = parameters;
    for (;
        Word.isCell(rest)
            && !(kind.equals("MLAMBDA") && nameOf(heap.car(rest)).matches("&REST|&BODY"));
        rest = heap.cdr(rest)) {
      count++;
    }
    return new Arity(count, rest == Word.NIL ? count : Subr.ANY);
  }

  /** Examines a head that is a list, and says whether the arguments are known to be evaluated. */
  private boolean applyList(long head, int count, Span at) {
    String kind = headOf(head);
    function(head, at);
    Fault miscount = Calls.miscount(kind, count, List.of(arityOf(kind, element(head, 1))));
    if (miscount != null && isBuiltin(kind)) {
      throw miscount;
    }
    return kind.equals("LAMBDA") || kind.equals("LLAMBDA") || kind.equals("LABEL");
  }

  /** What stands where a function is expected. */
  private void function(long function, Span place) {
    String head = headOf(function);
    if (LAMBDAS.contains(head) && !calls.isDefined(head)) {
      parameters(function, place);
      lambda(heap.cdr(function), place);
    } else if (head.equals("LABEL") && isBuiltin(head)) {
      variables.add(nameOf(element(function, 1)));
      function(element(function, 2), place);
    } else if (!Word.isCell(function)) {
      use(function, Calls.NOT_CALLED, place);
    } else if (!head.equals("FUNARG")) {
      form(function, place);
    }
  }

  private void parameters(long function, Span place) {
    long list = element(function, 1);
    boolean isProper = Word.isCell(heap.cdr(function));
    for (; Word.isCell(list); list = heap.cdr(list)) {
      isProper &= Word.isSymbol(heap.car(list));
    }
    if (isExamining && !headOf(function).equals("MLAMBDA") && !(isProper && list == Word.NIL)) {
      report(place, Fault.of("{} has no list of variables", function));
    }
  }

  /** Given the variables and the body. */
  private void lambda(long rest, Span place) {
    if (Word.isCell(rest)) {
      long list = heap.car(rest);
      for (; Word.isCell(list); list = heap.cdr(list)) {
        variables.add(nameOf(heap.car(list)));
      }
      variables.add(nameOf(list));
      forms(heap.cdr(rest), place);
    }
  }

  private void select(long rest, Span place) {
    for (long cell = rest; Word.isCell(cell); cell = heap.cdr(cell)) {
      if (cell == rest || heap.cdr(cell) == Word.NIL) {
        form(heap.car(cell), placeOf(cell, place));
      } else {
        forms(heap.car(cell), place);
      }
    }
  }

  private void block(long rest, Span place, boolean hasLabels) {
    each(
        heap.car(rest),
        place,
        (at, binding) -> {
          variables.add(Word.isCell(binding) ? headOf(binding) : nameOf(binding));
          forms(Word.isCell(binding) ? heap.cdr(binding) : Word.NIL, at);
        });
    each(
        heap.cdr(rest),
        place,
        (at, statement) -> {
          if (!hasLabels || Word.isCell(statement)) {
            form(statement, at);
          }
        });
  }

  private void assignments(long rest, Span place) {
    for (long cell = rest;
        Word.isCell(cell) && Word.isCell(heap.cdr(cell));
        cell = heap.cdr(heap.cdr(cell))) {
      variables.add(nameOf(heap.car(cell)));
      form(element(cell, 1), placeOf(heap.cdr(cell), place));
    }
  }

  /** The level counts the backquotes that no comma has cancelled. */
  private void template(long template, int level, Span place) {
    for (long rest = template; Word.isCell(rest); rest = heap.cdr(rest)) {
      String head = headOf(rest);
      int change = head.equals("QUASIQUOTE") ? 1 : head.matches("UNQUOTE(-SPLICING)?") ? -1 : 0;
      if (level + change == 0) {
        forms(heap.cdr(rest), place);
        return;
      } else if (change != 0) {
        template(heap.cdr(rest), level + change, place);
        return;
      }
      template(heap.car(rest), level, place);
    }
  }

  private void use(long function, int count, Span place) {
    if (!isExamining) {
      return;
    }
    String name = nameOf(function);
    if (!Word.isSymbol(function) || function == Word.NIL || function == Word.T) {
      report(place, Fault.of(ErrorCode.A9, "{} is not a function", function));
    } else if (calls.isDefined(name) || isBuiltin(name) || !variables.contains(name)) {
      calls.add(new CallSite(name, count, place, variables));
    }
  }

  private void forms(long list, Span place) {
    each(list, place, (at, form) -> form(form, at));
  }

  private void each(long list, Span place, ObjLongConsumer<Span> visitor) {
    for (long rest = list; Word.isCell(rest); rest = heap.cdr(rest)) {
      visitor.accept(placeOf(rest, place), heap.car(rest));
    }
  }

  private Span placeOf(long cell, Span around) {
    return Objects.requireNonNullElse(context.sources.ofElement(cell), around);
  }
}
