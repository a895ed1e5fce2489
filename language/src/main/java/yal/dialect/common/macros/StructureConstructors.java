package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.list;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;

/** The functions that make a structure. */
final class StructureConstructors {
  private StructureConstructors() {}

  static List<Object> definitions(
      StructureOptions options, StructureLayout layout, Expansion expansion) {
    String usual = "MAKE-" + Forms.bareName(options.name);
    if (options.constructors.isEmpty()) {
      return list(byKeywords(expansion.intern(usual), layout, expansion));
    }
    List<Object> definitions = new ArrayList<>();
    for (List<Syntax> option : options.constructors) {
      Syntax name = option.size() == 1 ? expansion.intern(usual) : option.get(1);
      if (option.size() == 3) {
        definitions.add(byPosition(name, option.getLast(), layout));
      } else if (!name.isNil()) {
        definitions.add(byKeywords(name, layout, expansion));
      }
    }
    return definitions;
  }

  /** The variables are not the slots' names, which may be special or constant. */
  private static Object byKeywords(Syntax name, StructureLayout layout, Expansion expansion) {
    List<Object> parameters = list("&KEY");
    List<Object> values = new ArrayList<>();
    for (StructureSlot slot : layout.slots) {
      if (slot.isNamed()) {
        values.add(expansion.uninterned(Forms.bareName(slot.name())));
        parameters.add(list(values.getLast(), slot.initial()));
      } else {
        values.add(slot.initial());
      }
    }
    return list("DEFUN", name, parameters, layout.instance(values));
  }

  /** A slot gets the variable of its name. An optional one with no default has the slot's. */
  private static Object byPosition(Syntax name, Syntax lambdaList, StructureLayout layout) {
    List<Object> values = new ArrayList<>();
    for (StructureSlot slot : layout.slots) {
      values.add(slot.initial());
    }
    List<Object> parameters = new ArrayList<>();
    boolean takesDefault = false;
    for (Syntax parameter : lambdaList.elements()) {
      if (parameter.name().startsWith("&")) {
        takesDefault = parameter.name().equals("&OPTIONAL") || parameter.name().equals("&KEY");
        parameters.add(parameter);
        continue;
      }
      List<Syntax> spec = parameter.isCell() ? parameter.elements() : List.of(parameter);
      Syntax first = spec.getFirst();
      Syntax variable =
          first.isCell() ? first.elements(2, 2, "(keyword variable)").getLast() : first;
      int index = layout.indexOf(variable);
      boolean needsDefault = takesDefault && index >= 0 && spec.size() == 1;
      parameters.add(needsDefault ? list(first, layout.slots.get(index).initial()) : parameter);
      if (index >= 0) {
        values.set(index, variable);
      }
      if (spec.size() == 3 && layout.indexOf(spec.getLast()) >= 0) {
        values.set(layout.indexOf(spec.getLast()), spec.getLast());
      }
    }
    return list("DEFUN", name, parameters, layout.instance(values));
  }
}
