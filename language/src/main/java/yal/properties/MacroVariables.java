package yal.properties;

import java.util.ArrayList;
import java.util.List;
import yal.eval.CodeReader;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.Symbol;

/** A macro's variables. The last takes the remaining forms if a dot, &REST or &BODY precedes it. */
final class MacroVariables {
  private final List<Symbol> names = new ArrayList<>();
  private boolean hasRest;

  private MacroVariables() {}

  static MacroVariables parse(CodeReader reader, long list) {
    MacroVariables variables = new MacroVariables();
    if (Word.isCell(list)) {
      reader.context().lists.lastCell(list);
    }
    long rest = list;
    for (; Word.isCell(rest); rest = reader.cdr(rest)) {
      Symbol name = reader.variable(reader.car(rest));
      if (name.name().equals("&REST") || name.name().equals("&BODY")) {
        long[] last = reader.cells(reader.cdr(rest));
        if (last.length != 1) {
          throw Fault.of("exactly one variable must follow {}", name.word());
        }
        return variables.endingIn(reader.variable(reader.car(last[0])));
      }
      variables.names.add(name);
    }
    return rest == Word.NIL ? variables : variables.endingIn(reader.variable(rest));
  }

  Symbol[] names() {
    return names.toArray(new Symbol[0]);
  }

  /** How many forms have a variable of their own. */
  int required() {
    return hasRest ? names.size() - 1 : names.size();
  }

  boolean hasRest() {
    return hasRest;
  }

  private MacroVariables endingIn(Symbol rest) {
    names.add(rest);
    hasRest = true;
    return this;
  }
}
