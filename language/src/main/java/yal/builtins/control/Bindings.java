package yal.builtins.control;

import yal.eval.Form;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.values.Fault;
import yal.values.Symbol;

/** The variables of a LET or PROG, each written {@code name} or {@code (name value)}. */
final class Bindings {
  private final Symbol[] names;
  private final LispNode[] values;

  private Bindings(int count) {
    names = new Symbol[count];
    values = new LispNode[count];
  }

  static Bindings parse(Form form, long list) {
    if (list != Word.NIL && !Word.isCell(list)) {
      throw Fault.of("{} is not a list of variables", list);
    }
    long[] cells = form.cells(list);
    Bindings bindings = new Bindings(cells.length);
    for (int i = 0; i < cells.length; i++) {
      long binding = form.car(cells[i]);
      long[] parts = Word.isCell(binding) ? form.cells(binding) : new long[] {cells[i]};
      if (parts.length > 2) {
        throw Fault.of("{} is not of the form (variable value)", binding);
      }
      bindings.names[i] = form.variable(form.car(parts[0]));
      bindings.values[i] = form.body(parts, 1, form.site().above(i));
    }
    return bindings;
  }

  Symbol[] names() {
    return names;
  }

  LispNode[] values() {
    return values;
  }
}
