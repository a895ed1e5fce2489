package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.cons;
import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.analysis.Globals;
import yal.dialect.common.analysis.Macros;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Fault;
import yal.values.Symbol;

/** Finds out what kind of place a form is. A builtin %SET-X stores into (X ...), the value last. */
final class Places {
  private static final List<String> ORDINALS =
      List.of(
          "FIRST", "SECOND", "THIRD", "FOURTH", "FIFTH", "SIXTH", "SEVENTH", "EIGHTH", "NINTH",
          "TENTH");

  private final Expansion expansion;
  private final CommonRuntime runtime;
  private int depth;

  /**
   * Whether the program will see the forms, and so needs the standard's call of a SETF function.
   */
  private boolean isShown;

  Places(Expansion expansion) {
    this.expansion = expansion;
    runtime = expansion.runtime;
  }

  static long getSetfExpansion(Call call) {
    long parts = Macros.expandBy(Places::fiveParts, call.runtime, call.get(0), call.isTrue(1));
    int first = call.stack.top();
    return call.context.values.of(call.stack, first, call.context.lists.spread(parts));
  }

  /**
   * Gives a name the symbol of a function that stores, or else a function from the place and its
   * environment to the list of GET-SETF-EXPANSION's values.
   */
  static long define(Call call) {
    Register.PLACES.put(call.runtime, call.symbol(0).word(), call.get(1));
    Globals.revise(call.runtime, call.symbol(0));
    return call.get(0);
  }

  /**
   * @param isUndisturbed whether no variable is assigned between the place's subforms and its last
   *     use, so that a subform which is a variable needs no temporary
   */
  Place of(Syntax written, boolean isUndisturbed) {
    expansion.requireShallow(++depth);
    Place place = ofPlain(plain(written), isUndisturbed);
    depth--;
    return place;
  }

  /** SETF of one place. */
  Object assignment(Syntax written, Syntax value) {
    Syntax form = plain(written);
    Syntax updater = form.isCell() ? updaterOf(form.first()) : null;
    if (updater != null) {
      return list(updater, spliced(form.rest().elements()), value);
    }
    Place place = ofPlain(form, Forms.isPure(value, expansion));
    return let(place.bindings, place.store(value));
  }

  /** The place that holds several values, one in each of the given places. */
  Place values(List<Syntax> forms) {
    List<Object> bindings = new ArrayList<>();
    List<Object> news = new ArrayList<>();
    List<Object> reads = list("VALUES");
    List<Object> stores = list("VALUES");
    for (Syntax form : forms) {
      Place place = of(form, false);
      bindings.addAll(place.bindings);
      news.add(expansion.temporary("NEW"));
      reads.add(place.read);
      stores.add(place.store(news.getLast()));
    }
    return new Place(bindings, reads, news, stores);
  }

  private static Object fiveParts(Syntax form, Expansion expansion) {
    Places finder = new Places(expansion);
    finder.isShown = true;
    Place place = finder.of(form, false);
    List<Object> temporaries = new ArrayList<>();
    List<Object> forms = new ArrayList<>();
    for (Object binding : place.bindings) {
      temporaries.add(((List<?>) binding).getFirst());
      forms.add(((List<?>) binding).getLast());
    }
    List<?> news = place.newVariables(expansion);
    return list(temporaries, forms, news, place.storeFrom(news), place.read);
  }

  /** The place with its macros expanded, as far as they have no way of storing of their own. */
  private Syntax plain(Syntax written) {
    Syntax form = written;
    for (int steps = 0; ; steps++) {
      expansion.requireShallow(steps);
      if (form.isCell() ? !form.first().isSymbol() : !form.isSymbol()) {
        throw Fault.of("{} is not a place that can be changed", form.word());
      }
      if (form.isCell() && definitionOf(form.first()) != Word.NIL) {
        return form;
      }
      Syntax simpler = form.isCell() && isStandard(form.first()) ? synonym(form) : null;
      simpler = simpler == null ? expansion.expandOnce(form) : simpler;
      if (simpler == null) {
        return form;
      }
      form = simpler;
    }
  }

  /** The same place without THE, or in terms of CAR and CDR. */
  private @Nullable Syntax synonym(Syntax form) {
    String name = form.first().name();
    if (name.equals("THE")) {
      return form.elements(3, 3, "(THE type place)").getLast();
    }
    if (name.equals("NTH")) {
      form.elements(3, 3, "(NTH index list)");
      return expansion.build(list("CAR", cons("NTHCDR", form.rest())));
    }
    int index = ORDINALS.indexOf(name);
    if (index < 0 && !name.equals("REST") && !isComposition(name)) {
      return null;
    }
    Syntax list = form.elements(2, 2, "(" + name + " list)").getLast();
    if (index >= 0) {
      return expansion.build(
          list(
              "CAR",
              index == 0 ? list : index == 1 ? list("CDR", list) : list("NTHCDR", index, list)));
    }
    return expansion.build(
        name.equals("REST")
            ? list("CDR", list)
            : list(name.charAt(1) == 'A' ? "CAR" : "CDR", list("C" + name.substring(2), list)));
  }

  /** Whether a builtin's name is that of CADR or one of its kin. */
  private static boolean isComposition(String name) {
    for (int i = 1; i < name.length() - 1; i++) {
      if (name.charAt(i) != 'A' && name.charAt(i) != 'D') {
        return false;
      }
    }
    return name.length() > 3 && name.startsWith("C") && name.endsWith("R");
  }

  private Place ofPlain(Syntax form, boolean isUndisturbed) {
    if (form.isSymbol()) {
      return new Place(new ArrayList<>(), true, form, list("SETQ", form), 2);
    }
    Syntax head = form.first();
    long defined = definitionOf(head);
    if (!Word.isSymbol(defined)) {
      return ofExpander(expansion.hold(defined), form);
    }
    return switch (defined == Word.NIL && isStandard(head) ? head.name() : "") {
      case "VALUES" -> values(form.rest().elements());
      case "GETF" -> ofProperty(form.elements(3, 4, "(GETF place indicator [default])"));
      case "LDB" -> ofBits(form.elements(3, 3, "(LDB byte place)"), "DPB");
      case "MASK-FIELD" -> ofBits(form.elements(3, 3, "(MASK-FIELD byte place)"), "DEPOSIT-FIELD");
      case "APPLY" ->
          ofApply(form.elements(3, Integer.MAX_VALUE, "(APPLY #'name argument... list)"));
      default -> ofCall(head, form.rest().elements(), isUndisturbed);
    };
  }

  private Place ofCall(Syntax head, List<Syntax> forms, boolean isUndisturbed) {
    Syntax updater = updaterOf(head);
    // The program's own reader might assign a special variable, and a local one any variable.
    boolean isBuiltin = expansion.isBuiltin(head.word());
    boolean sparesVariables =
        isUndisturbed && definitionOf(head) == Word.NIL && !expansion.isLocalOperator(head.word());
    List<Object> bindings = new ArrayList<>();
    List<Object> arguments = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      Syntax form = forms.get(i);
      boolean staysTheSame =
          sparesVariables
              && (isBuiltin
                  ? Forms.isVariable(form, expansion)
                  : expansion.isLexicalVariable(form.word()))
              && Forms.arePure(Forms.from(i + 1, forms), expansion);
      arguments.add(staysTheSame ? form : Forms.once(form, "TEMP", bindings, expansion));
    }
    List<Object> call = updater != null ? list(updater) : setfCall(head);
    int valueIndex = call.size() + (updater != null ? arguments.size() : 0);
    call.addAll(arguments);
    return new Place(
        bindings, Forms.arePure(forms, expansion), cons(head, arguments), call, valueIndex);
  }

  /** The start of a call of the name's SETF function. */
  private List<Object> setfCall(Syntax head) {
    return isShown
        ? list("FUNCALL", list("FUNCTION", list("SETF", head)))
        : list(expansion.setterOf(head));
  }

  private Place ofExpander(Syntax expander, Syntax form) {
    List<Syntax> parts =
        expansion
            .call(expander, form)
            .elements(
                5,
                5,
                "(temporaries forms new-variables storing reading), as the values of a SETF"
                    + " expander must be");
    List<Syntax> temporaries = parts.get(0).elements();
    List<Syntax> forms = parts.get(1).elements();
    if (temporaries.size() != forms.size()) {
      throw Fault.of(
          "the temporaries {} of a place do not match their forms {}",
          parts.get(0).word(),
          parts.get(1).word());
    }
    List<Object> bindings = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      bindings.add(list(temporaries.get(i), forms.get(i)));
    }
    return new Place(bindings, parts.get(4), parts.get(2).elements(), parts.get(3));
  }

  private Place ofProperty(List<Syntax> parts) {
    Place plist = of(parts.get(1), false);
    List<Object> bindings = new ArrayList<>(plist.bindings);
    List<Object> read = list("GETF", plist.read);
    for (Syntax form : Forms.from(2, parts)) {
      read.add(Forms.once(form, "TEMP", bindings, expansion));
    }
    Syntax value = expansion.temporary("NEW");
    Object store = plist.store(list("%PUT", plist.read, read.get(2), value));
    return new Place(bindings, read, list(value), list("PROGN", store, value));
  }

  private Place ofBits(List<Syntax> parts, String deposit) {
    List<Object> bindings = new ArrayList<>();
    Syntax bits = Forms.once(parts.get(1), "BYTE", bindings, expansion);
    Place integer = of(parts.get(2), false);
    bindings.addAll(integer.bindings);
    Syntax value = expansion.temporary("NEW");
    Object store = integer.store(list(deposit, value, bits, integer.read));
    return new Place(
        bindings,
        list(parts.getFirst(), bits, integer.read),
        list(value),
        list("PROGN", store, value));
  }

  private Place ofApply(List<Syntax> parts) {
    Syntax function = parts.get(1);
    boolean isNamed = function.startsWith("FUNCTION") || function.startsWith("QUOTE");
    Syntax name = isNamed ? function.elements(2, 2, "(FUNCTION name)").getLast() : function;
    if (!isNamed || !name.isSymbol()) {
      throw Fault.of(
          "APPLY is a place only with a function such as #'AREF, and not with {}", function.word());
    }
    List<Object> bindings = new ArrayList<>();
    List<Object> arguments = new ArrayList<>();
    for (Syntax form : Forms.from(2, parts)) {
      arguments.add(Forms.once(form, "TEMP", bindings, expansion));
    }
    Syntax value = expansion.temporary("NEW");
    Syntax updater = updaterOf(name);
    Object store =
        updater == null
            ? list("APPLY", list("FUNCTION", list("SETF", name)), value, spliced(arguments))
            : list(
                "APPLY",
                list("FUNCTION", updater),
                list("APPEND", cons("LIST*", arguments), list("LIST", value)));
    return new Place(bindings, list("APPLY", function, spliced(arguments)), list(value), store);
  }

  /** The operator that takes the place's arguments and then the new value, if there is one. */
  private @Nullable Syntax updaterOf(Syntax head) {
    long defined = definitionOf(head);
    if (defined != Word.NIL) {
      return Word.isSymbol(defined) ? expansion.hold(defined) : null;
    }
    Symbol setter = runtime.context.symbols.find("%SET-" + head.name());
    return setter != null && setter.builtin() != null && isStandard(head)
        ? expansion.hold(setter.word())
        : null;
  }

  /** What {@link #define} has given the name, or NIL. */
  private long definitionOf(Syntax head) {
    return expansion.isInLibrary() || expansion.isLocalOperator(head.word())
        ? Word.NIL
        : Register.PLACES.get(runtime, head.word());
  }

  /** Whether the name is a builtin's, for which the program has no macro and no SETF function. */
  private boolean isStandard(Syntax head) {
    if (head.symbol().builtin() == null
        || expansion.isLocalOperator(head.word())
        || (!expansion.isBuiltin(head.word()) && expansion.controlsEvaluation(head))) {
      return false;
    }
    Symbol own = runtime.context.symbols.find(setfName(head));
    return own == null
        || (!expansion.isLocalOperator(own.word())
            && (own.definition() == null || expansion.isInLibrary()));
  }

  /** The symbol of this name has the function, as {@link Globals#functionName} says. */
  private static String setfName(Syntax head) {
    return "(SETF " + head.name() + ")";
  }
}
