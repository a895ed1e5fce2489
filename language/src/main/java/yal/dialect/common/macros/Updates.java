package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;

/**
 * The macros that make a place's new value of its old one. They evaluate all their subforms from
 * left to right, and only then read the place.
 */
final class Updates {
  private Updates() {}

  static Object increment(String operator, List<Syntax> arguments, Expansion expansion) {
    Syntax delta = arguments.size() > 1 ? arguments.getLast() : expansion.build(1);
    if (operator.equals("+") && !Forms.isPure(delta, expansion)) {
      // With the delta in front, it needs no temporary to be evaluated first.
      Place place = new Places(expansion).of(arguments.getFirst(), false);
      return let(place.bindings, place.store(list("+", delta, place.read)));
    }
    return applying(operator, arguments.getFirst(), List.of(delta), expansion);
  }

  /** What a macro of DEFINE-MODIFY-MACRO stands for. */
  static Object modify(List<Syntax> arguments, Expansion expansion) {
    Syntax operator = arguments.get(1);
    if (!expansion.controlsEvaluation(operator)) {
      return applying(operator, arguments.getFirst(), Forms.from(2, arguments), expansion);
    }
    Place place = new Places(expansion).of(arguments.getFirst(), false);
    return let(
        place.bindings, place.store(list(operator, place.read, spliced(Forms.from(2, arguments)))));
  }

  static Object push(String function, List<Syntax> arguments, Expansion expansion) {
    Syntax item = arguments.getFirst();
    List<Syntax> options = Forms.from(2, arguments);
    boolean areOptionsPure = Forms.arePure(options, expansion);
    Place place = new Places(expansion).of(arguments.get(1), areOptionsPure);
    List<Object> bindings = new ArrayList<>();
    boolean isVariable = place.read instanceof Syntax read && read.isSymbol();
    boolean canWait =
        areOptionsPure && place.isPure && (isVariable || Forms.isPure(item, expansion));
    Syntax value = canWait ? item : Forms.once(item, "ITEM", bindings, expansion);
    bindings.addAll(place.bindings);
    List<Syntax> more = evaluated(options, bindings, expansion);
    return let(bindings, place.store(list(function, value, place.read, spliced(more))));
  }

  static Object pop(Syntax form, Expansion expansion) {
    Place place = new Places(expansion).of(form, true);
    if (Forms.isVariable(form, expansion)) {
      return list("PROG1", list("CAR", form), place.store(list("CDR", form)));
    }
    Syntax old = expansion.temporary("LIST");
    return let(
        list(spliced(place.bindings), list(old, place.read)),
        place.store(list("CDR", old)),
        list("CAR", old));
  }

  static Object remf(List<Syntax> arguments, Expansion expansion) {
    List<Syntax> indicator = Forms.from(1, arguments);
    Place place =
        new Places(expansion).of(arguments.getFirst(), Forms.arePure(indicator, expansion));
    List<Object> bindings = new ArrayList<>(place.bindings);
    Object removal =
        list("%WITHOUT", place.read, spliced(evaluated(indicator, bindings, expansion)));
    Syntax rest = expansion.temporary("REST");
    Syntax found = expansion.temporary("FOUND");
    return let(bindings, Place.bind(list(rest, found), removal, list(place.store(rest), found)));
  }

  private static Object applying(
      Object function, Syntax form, List<Syntax> more, Expansion expansion) {
    Place place = new Places(expansion).of(form, Forms.arePure(more, expansion));
    List<Object> bindings = new ArrayList<>(place.bindings);
    List<Syntax> values = evaluated(more, bindings, expansion);
    return let(bindings, place.store(list(function, place.read, spliced(values))));
  }

  /** Forms for the same values that can be put after the reading of a place. */
  private static List<Syntax> evaluated(
      List<Syntax> forms, List<Object> bindings, Expansion expansion) {
    if (Forms.arePure(forms, expansion)) {
      return forms;
    }
    List<Syntax> values = new ArrayList<>();
    for (Syntax form : forms) {
      values.add(Forms.once(form, "ARGUMENT", bindings, expansion));
    }
    return values;
  }
}
