package yal.common.macros;

import yal.common.eval.JavaMacro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import yal.common.eval.Expander;
import yal.common.eval.Expansion;
import yal.common.eval.Macros;
import yal.common.eval.Syntax;
import yal.common.eval.Table;
import yal.eval.Subr;
import yal.library.Declared;
import yal.runtime.Definition;
import yal.runtime.Fault;

/** Declares each macro. A switch leads to the expanders, so a run loads only those that it uses. */
public enum StandardMacro implements Expander, Function<String, Definition> {
  PROG1("Control", "PROG1", "first &body more", "Evaluates the forms; the first value."),
  PROG2("Control", "PROG2", "first second &body more", "Evaluates the forms; the second value."),
  PROG("Control", "PROG", "bindings &body body", "LET, TAGBODY and a block named NIL in one."),
  PROG_STAR("Control", "PROG*", "bindings &body body", "PROG with LET*."),
  PSETQ("Control", "PSETQ", "&rest pairs", "SETQ that evaluates all the values first; NIL."),
  CASE(
      "Control",
      "CASE",
      "key &rest clauses",
      "Runs the first clause (keys form...) that has the key's value. OTHERWISE has any."),
  ECASE(
      "Control",
      "ECASE",
      "key &rest clauses",
      "CASE in which it is an error if no clause applies."),
  CCASE("Control", "CCASE", "key &rest clauses", "ECASE, since there are no restarts."),
  TYPECASE(
      "Control",
      "TYPECASE",
      "key &rest clauses",
      "Runs the first clause (type form...) whose type the key's value has."),
  ETYPECASE(
      "Control",
      "ETYPECASE",
      "key &rest clauses",
      "TYPECASE in which it is an error if no clause applies."),
  CTYPECASE("Control", "CTYPECASE", "key &rest clauses", "ETYPECASE, since there are no restarts."),
  MULTIPLE_VALUE_CALL(
      "Control",
      "MULTIPLE-VALUE-CALL",
      "function &rest forms",
      "Calls the function on all the values of all the forms."),
  MULTIPLE_VALUE_PROG1(
      "Control", "MULTIPLE-VALUE-PROG1", "first &body more", "PROG1 that keeps all the values."),
  MULTIPLE_VALUE_SETQ(
      "Control",
      "MULTIPLE-VALUE-SETQ",
      "names form",
      "Assigns the form's values to the variables; the first."),
  NTH_VALUE("Control", "NTH-VALUE", "n form", "Value number n of the form, counting from 0."),
  DO(
      "Iteration",
      "DO",
      "variables (test &rest results) &body body",
      "Runs the body until the test holds, and steps each (variable initial step) after every turn."),
  DO_STAR(
      "Iteration",
      "DO*",
      "variables (test &rest results) &body body",
      "DO that binds and steps one variable after another."),
  DOLIST(
      "Iteration",
      "DOLIST",
      "(variable list &optional result) &body body",
      "Runs the body for each element."),
  DOTIMES(
      "Iteration",
      "DOTIMES",
      "(variable count &optional result) &body body",
      "Runs the body for each integer from 0 up to the count."),
  LOOP(
      "Iteration",
      "LOOP",
      "&rest clauses",
      "Repeats forms until a RETURN, or follows clauses such as FOR, WHILE, WHEN, COLLECT and FINALLY."),
  LOOP_FINISH(
      "Iteration", "LOOP-FINISH", "", "Goes on to the FINALLY clauses of the LOOP around it."),
  DEFVAR(
      "Variables and places",
      "DEFVAR",
      "name &optional (value nil given) documentation",
      "Makes the variable special, and gives it the value unless it has one; the name."),
  DEFPARAMETER(
      "Variables and places",
      "DEFPARAMETER",
      "name value &optional documentation",
      "DEFVAR that always assigns."),
  DEFCONSTANT(
      "Variables and places",
      "DEFCONSTANT",
      "name value &optional documentation",
      "Gives the name a value that cannot be bound or assigned; the name."),
  SETF(
      "Variables and places",
      "SETF",
      "&rest places-and-values",
      "Stores each value in the place before it, such as a variable, (CAR x) or (GETHASH k h)."),
  PSETF(
      "Variables and places",
      "PSETF",
      "&rest places-and-values",
      "SETF that evaluates all the values first; NIL."),
  ROTATEF(
      "Variables and places",
      "ROTATEF",
      "&rest places",
      "Gives each place the value of the next, and the last that of the first; NIL."),
  SHIFTF(
      "Variables and places",
      "SHIFTF",
      "&rest places-and-value",
      "Gives each place the value of the next; the old value of the first."),
  INCF(
      "Variables and places",
      "INCF",
      "place &optional (delta 1)",
      "Adds to the number in the place."),
  DECF(
      "Variables and places",
      "DECF",
      "place &optional (delta 1)",
      "Subtracts from the number in the place."),
  PUSH(
      "Variables and places",
      "PUSH",
      "item place",
      "Puts the item in front of the list in the place."),
  PUSHNEW(
      "Variables and places",
      "PUSHNEW",
      "item place &rest options",
      "PUSH unless the item is there already. The options are ADJOIN's."),
  POP("Variables and places", "POP", "place", "Takes the first element off the list in the place."),
  REMF(
      "Variables and places",
      "REMF",
      "place indicator",
      "Takes a property out of the list in the place, and says whether it was there."),
  MODIFY("Variables and places", "%MODIFY", "place function &rest arguments", ""),
  DEFSTRUCT(
      "Structures",
      "DEFSTRUCT",
      "name-and-options &rest slots",
      "Defines a type with named slots, and MAKE-name, name-P, COPY-name and an accessor for each.");

  private final String topic;
  private final String lispName;
  private final String takes;
  private final String help;

  StandardMacro(String topic, String lispName, String takes, String help) {
    this.topic = topic;
    this.lispName = lispName;
    this.takes = takes;
    this.help = help;
  }

  /** The macros, and the functions by which Lisp reaches their workings. */
  public static List<Declared> builtins() {
    List<Declared> all = new ArrayList<>();
    for (StandardMacro macro : values()) {
      all.add(
          new Declared(
              macro.topic,
              List.of(macro.lispName),
              macro.takes,
              "macro",
              macro.help,
              false,
              macro));
    }
    Table functions =
        new Table("Variables and places")
            .values(
                "GET-SETF-EXPANSION",
                "place [environment]",
                "Temporaries, their forms, variables for the new values, a form that stores and one that reads.",
                Places::getSetfExpansion)
            .internal("%DEFINE-PLACE", "name updater-or-expander", Places::define)
            .internal(
                "%RUN-EXPANDER",
                "number form",
                call -> Macros.expandBy(values()[call.natural(0)], call.world, call.get(1), true));
    all.addAll(functions.builtins());
    return all;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The number does not outlive the run.
  public Definition apply(String name) {
    return new JavaMacro(
        "(defmacro " + name + " (&whole form &rest parts) (%run-expander " + ordinal() + " form))",
        this);
  }

  @Override
  public Object expand(Syntax form, Expansion expansion) {
    expansion.world.context.lists.length(form.word());
    List<Syntax> arguments = form.isCell() ? form.rest().elements() : List.of();
    requireCount(arguments.size());
    return switch (this) {
      case PROG1 -> Sequencing.prog1(arguments, expansion);
      case PROG2 -> Sequencing.prog2(arguments, expansion);
      case PROG -> Iteration.prog("LET", arguments);
      case PROG_STAR -> Iteration.prog("LET*", arguments);
      case PSETQ -> Assignments.psetq(arguments, expansion);
      case CASE -> Cases.byKey(arguments, false, expansion);
      case ECASE, CCASE -> Cases.byKey(arguments, true, expansion);
      case TYPECASE -> Cases.byType(arguments, false, expansion);
      case ETYPECASE, CTYPECASE -> Cases.byType(arguments, true, expansion);
      case MULTIPLE_VALUE_CALL -> Sequencing.multipleValueCall(arguments);
      case MULTIPLE_VALUE_PROG1 -> Sequencing.multipleValueProg1(arguments, expansion);
      case MULTIPLE_VALUE_SETQ -> Assignments.multipleValueSetq(arguments, expansion);
      case NTH_VALUE -> Sequencing.nthValue(arguments, expansion);
      case DO -> Iteration.doLoop(arguments, true, expansion);
      case DO_STAR -> Iteration.doLoop(arguments, false, expansion);
      case DOLIST -> Iteration.dolist(arguments, expansion);
      case DOTIMES -> Iteration.dotimes(arguments, expansion);
      case LOOP -> LoopClauses.expand(arguments, expansion);
      case LOOP_FINISH -> Loop.finish();
      case DEFVAR -> GlobalVariables.special(arguments, false, expansion);
      case DEFPARAMETER -> GlobalVariables.special(arguments, true, expansion);
      case DEFCONSTANT -> GlobalVariables.constant(arguments);
      case SETF -> Assignments.setf(arguments, expansion);
      case PSETF -> Assignments.psetf(arguments, expansion);
      case ROTATEF -> Assignments.rotatef(arguments, expansion);
      case SHIFTF -> Assignments.shiftf(arguments, expansion);
      case INCF -> Updates.increment("+", arguments, expansion);
      case DECF -> Updates.increment("-", arguments, expansion);
      case PUSH -> Updates.push("CONS", arguments, expansion);
      case PUSHNEW -> Updates.push("ADJOIN", arguments, expansion);
      case POP -> Updates.pop(arguments.getFirst(), expansion);
      case REMF -> Updates.remf(arguments, expansion);
      case MODIFY -> Updates.modify(arguments, expansion);
      case DEFSTRUCT -> Defstruct.expand(arguments, expansion);
    };
  }

  /** Checks the number of arguments against the lambda list. */
  private void requireCount(int given) {
    int required = 0;
    int most = 0;
    int depth = 0;
    boolean isOptional = false;
    for (int i = 0; i < takes.length() && most != Subr.ANY; i++) {
      if (depth == 0 && (i == 0 || takes.charAt(i - 1) == ' ')) {
        if (takes.startsWith("&optional", i)) {
          isOptional = true;
        } else if (takes.charAt(i) == '&') {
          most = Subr.ANY;
        } else {
          most++;
          required += isOptional ? 0 : 1;
        }
      }
      depth += takes.charAt(i) == '(' ? 1 : takes.charAt(i) == ')' ? -1 : 0;
    }
    if (given < required || (most != Subr.ANY && given > most)) {
      throw Fault.argumentCount(lispName, required, most, given);
    }
  }
}
