package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.progn;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The macros that store given values: SETF, and those that store into several places at once. */
final class Assignments {
  private Assignments() {}

  static Object setf(List<Syntax> arguments, Expansion expansion) {
    requirePairs("SETF", arguments);
    Places places = new Places(expansion);
    List<Object> forms = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i += 2) {
      forms.add(places.assignment(arguments.get(i), arguments.get(i + 1)));
    }
    return progn(forms);
  }

  static Object psetq(List<Syntax> arguments, Expansion expansion) {
    requirePairs("PSETQ", arguments);
    for (int i = 0; i < arguments.size(); i += 2) {
      Forms.requireVariable(arguments.get(i));
    }
    return psetf(arguments, expansion);
  }

  static Object psetf(List<Syntax> arguments, Expansion expansion) {
    requirePairs("PSETF", arguments);
    List<Syntax> targets = new ArrayList<>();
    List<Syntax> values = new ArrayList<>();
    boolean areVariables = true;
    for (int i = 0; i < arguments.size(); i += 2) {
      targets.add(arguments.get(i));
      values.add(arguments.get(i + 1));
      areVariables &= Forms.isVariable(arguments.get(i), expansion);
    }
    if (areVariables) {
      return list("PROGN", inParallel(targets, values, expansion), NIL);
    }
    List<Place> places = placesOf(targets, Forms.arePure(values, expansion), expansion);
    List<Object> body = list(NIL);
    List<List<?>> news = addStores(places, body, expansion);
    for (int i = places.size() - 1; i >= 0; i--) {
      body = list(let(places.get(i).bindings, Place.bind(news.get(i), values.get(i), body)));
    }
    return progn(body);
  }

  /** Assigns variables as if all the values were evaluated first. Its value is of no use. */
  static Object inParallel(List<Syntax> variables, List<Syntax> values, Expansion expansion) {
    int firstDirect = variables.size();
    while (firstDirect > 0
        && Forms.areBlindTo(
            variables.get(firstDirect - 1).word(), Forms.from(firstDirect, values), expansion)) {
      firstDirect--;
    }
    List<Object> bindings = new ArrayList<>();
    List<Object> setq = list("SETQ");
    List<Object> delayed = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      if (i < firstDirect) {
        delayed.add(variables.get(i));
        delayed.add(Forms.once(values.get(i), "NEW", bindings, expansion));
      } else {
        setq.add(variables.get(i));
        setq.add(values.get(i));
      }
    }
    setq.addAll(delayed);
    return let(bindings, setq);
  }

  static Object rotatef(List<Syntax> arguments, Expansion expansion) {
    List<Place> places = placesOf(arguments, true, expansion);
    return places.isEmpty()
        ? NIL
        : let(bindingsOf(places), shifting(places, places.getFirst().read, NIL, expansion));
  }

  static Object shiftf(List<Syntax> arguments, Expansion expansion) {
    if (arguments.size() < 2) {
      throw Fault.argumentCount("SHIFTF", 2, -1, arguments.size());
    }
    Syntax value = arguments.getLast();
    List<Place> places =
        placesOf(
            arguments.subList(0, arguments.size() - 1), Forms.isPure(value, expansion), expansion);
    List<Object> olds = new ArrayList<>();
    for (int left = places.getFirst().newVariables(expansion).size(); left > 0; left--) {
      olds.add(expansion.temporary("OLD"));
    }
    Object result = olds.size() == 1 ? olds.getFirst() : cons("VALUES", olds);
    return let(
        bindingsOf(places),
        Place.bind(olds, places.getFirst().read, list(shifting(places, value, result, expansion))));
  }

  static Object multipleValueSetq(List<Syntax> arguments, Expansion expansion) {
    List<Syntax> names = arguments.getFirst().elements();
    if (names.isEmpty()) {
      return list("VALUES", arguments.getLast());
    }
    Places places = new Places(expansion);
    List<Object> bindings = new ArrayList<>();
    List<Object> news = new ArrayList<>();
    List<Object> body = new ArrayList<>();
    for (Syntax name : names) {
      Place place = places.of(Forms.requireVariable(name), false);
      bindings.addAll(place.bindings);
      news.add(expansion.temporary("NEW"));
      body.add(place.store(news.getLast()));
    }
    body.add(news.getFirst());
    return let(bindings, Place.bind(news, arguments.getLast(), body));
  }

  /** Gives each place the value of the next, and the last place that of a form. */
  private static Object shifting(
      List<Place> places, Object last, Object result, Expansion expansion) {
    List<Object> body = list(result);
    List<List<?>> news = addStores(places, body, expansion);
    for (int i = places.size() - 1; i >= 0; i--) {
      body =
          list(
              Place.bind(news.get(i), i + 1 < places.size() ? places.get(i + 1).read : last, body));
    }
    return progn(body);
  }

  /** Puts a store for each place before the body's last form, and gives each one's variables. */
  private static List<List<?>> addStores(
      List<Place> places, List<Object> body, Expansion expansion) {
    List<List<?>> news = new ArrayList<>();
    for (Place place : places) {
      news.add(place.newVariables(expansion));
      body.add(body.size() - 1, place.storeFrom(news.getLast()));
    }
    return news;
  }

  private static List<Place> placesOf(
      List<Syntax> forms, boolean areValuesPure, Expansion expansion) {
    // A store into a variable would disturb the places after it.
    boolean areUndisturbed = areValuesPure;
    for (Syntax form : forms) {
      areUndisturbed &= form.isCell() && Forms.isPure(form, expansion);
    }
    Places finder = new Places(expansion);
    List<Place> places = new ArrayList<>();
    for (Syntax form : forms) {
      places.add(finder.of(form, areUndisturbed));
    }
    return places;
  }

  private static List<Object> bindingsOf(List<Place> places) {
    List<Object> bindings = new ArrayList<>();
    for (Place place : places) {
      bindings.addAll(place.bindings);
    }
    return bindings;
  }

  private static void requirePairs(String macro, List<Syntax> arguments) {
    if (arguments.size() % 2 != 0) {
      throw Fault.of(
          ErrorCode.F3,
          "too few arguments: " + macro + " has no value for {}",
          arguments.getLast().word());
    }
  }
}
