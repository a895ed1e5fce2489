package yal.reference;

import static yal.reference.Sexp.NIL;
import static yal.reference.Sexp.elements;
import static yal.reference.Sexp.list;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import yal.nodes.call.Expr;
import yal.nodes.call.Fexpr;
import yal.nodes.errors.LispError;
import yal.reference.Sexp.Cell;

/** Fig. 1 word for word, with LISP 1.5's truth, COND and SETQ, on the other figure's builtins. */
final class Figure1 extends Reference {
  private static final Set<String> UNAPPLIABLE =
      Set.of("LIST", "QUOTE", "COND", "SETQ", "FUNCTION", "PROG");

  Figure1() {
    apvals.putAll(Map.of("T", "*T*", "*T*", "*T*", "F", NIL));
    for (String name : List.of("LAMBDA", "FUNARG", "IF", "LET", "PROGN", "MAPCAR", "ASSOC")) {
      functions.remove(name);
    }
    subr("ATOM", 1, v -> v.get(0) instanceof Cell ? NIL : "*T*");
    subr(
        "LESSP",
        2,
        v -> ((BigInteger) v.get(0)).compareTo((BigInteger) v.get(1)) < 0 ? "*T*" : NIL);
    subr("NUMBERP", 1, v -> v.get(0) instanceof BigInteger ? "*T*" : NIL);
    subr("PROG2", 2, v -> v.get(1));
    subr("CSET", 2, v -> list(List.of(store(apvals, v.get(0), v.get(1)))));
    subr("APPLY", (v, a) -> apply(v.get(0), elements(v.get(1)), v.get(2)));
    subr("DEFLIST", 2, v -> deflist(v.get(0), v.get(1)));
    fsubr("COND", this::evcon);
    fsubr("SETQ", (s, a) -> set(s.get(0), eval(s.get(1), a), a, "A4"));
    subr("SET", (v, a) -> set(v.get(0), v.get(1), a, "A5"));
  }

  @Override
  Object eval(Object form, Object a) {
    if (form instanceof Cell cell && cell.car instanceof Cell) {
      return apply(cell.car, evlis(elements(cell.cdr), a), a);
    }
    if (form instanceof Cell cell && !functions.containsKey(cell.car)) {
      return eval(new Cell(binding(cell.car, a, "A9").cdr, cell.cdr), a);
    }
    return super.eval(form, a);
  }

  private Object apply(Object fn, List<Object> args, Object a) {
    step();
    if (fn instanceof Cell cell) {
      List<Object> parts = elements(cell.cdr);
      return switch (cell.car.toString()) {
        case "LABEL" ->
            apply(parts.get(1), args, new Cell(new Cell(parts.get(0), parts.get(1)), a));
        case "FUNARG" -> apply(parts.get(0), args, parts.get(1));
        case "LAMBDA" -> call(parts, args, a);
        default -> apply(eval(fn, a), args, a);
      };
    }
    Object function = functions.get(fn);
    return function == null || function instanceof Fexpr || UNAPPLIABLE.contains(fn.toString())
        ? apply(binding(fn, a, "A2").cdr, args, a)
        : applyQuoted(fn, args, a);
  }

  private Object evcon(List<Object> clauses, Object a) {
    for (Object clause : clauses) {
      if (!NIL.equals(eval(elements(clause).get(0), a))) {
        return eval(elements(clause).get(1), a);
      }
    }
    throw new LispError("A3");
  }

  private Object deflist(Object definitions, Object indicator) {
    List<Object> names = new ArrayList<>();
    for (Object definition : elements(definitions)) {
      List<Object> lambda = elements(((Cell) elements(definition).get(1)).cdr);
      names.add(
          define(
              elements(definition).get(0),
              indicator.equals("EXPR") ? new Expr(lambda) : new Fexpr(lambda)));
    }
    return list(names);
  }

  private static Object set(Object name, Object value, Object a, String code) {
    binding(name, a, code).cdr = value;
    return value;
  }

  private static Cell binding(Object name, Object a, String code) {
    Cell pair = assoc(name, a);
    if (pair == null) {
      throw new LispError(code);
    }
    return pair;
  }
}
