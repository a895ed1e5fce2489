package yal.dialect;

import java.util.Set;
import yal.builtins.control.Assignment;
import yal.builtins.control.Backquote;
import yal.builtins.control.Control;
import yal.builtins.control.Errors;
import yal.builtins.control.Evaluation;
import yal.builtins.control.Loops;
import yal.builtins.foreign.Polyglot;
import yal.builtins.lambda.LambdaForms;
import yal.builtins.lambda.OtherLambdaForms;
import yal.builtins.lists.Cells;
import yal.builtins.lists.ListFunctions;
import yal.builtins.lists.Mapping;
import yal.builtins.lists.Trees;
import yal.builtins.numbers.Calculation;
import yal.builtins.numbers.Comparison;
import yal.builtins.numbers.Mathematics;
import yal.builtins.symbols.Defining;
import yal.builtins.symbols.PropertyFunctions;
import yal.builtins.symbols.Strings;
import yal.builtins.system.InputOutput;
import yal.builtins.system.Utilities;
import yal.builtins.system.Watching;
import yal.eval.Rule;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.registry.Registry;
import yal.registry.Topic;
import yal.syntax.Notation;
import yal.toplevel.Loader;
import yal.toplevel.ScriptArguments;
import yal.toplevel.TopLevel;
import yal.values.Conventions;
import yal.values.LispData;
import yal.values.Symbol;
import yal.values.SymbolTable;

/** Kawamura's Lisp, the default dialect. */
public final class Yal implements Dialect, Notation {
  /** All of YAL's builtins. The other dialects choose some of theirs from these. */
  public static final Registry BUILTINS =
      Registry.of(
          new Topic("Defining functions", Defining.class),
          new Topic("Functions as values", LambdaForms.class),
          new Topic("Other kinds of function", OtherLambdaForms.class),
          new Topic("Control", Control.class),
          new Topic("Loops", Loops.class),
          new Topic("Variables", Assignment.class),
          new Topic("Evaluation", Evaluation.class),
          new Topic("Templates", Backquote.class),
          new Topic("Cells", Cells.class),
          new Topic("Lists", ListFunctions.class),
          new Topic("Trees", Trees.class),
          new Topic("Mapping and searching", Mapping.class),
          new Topic("Arithmetic", Calculation.class),
          new Topic("Comparing numbers", Comparison.class),
          new Topic("More mathematics", Mathematics.class),
          new Topic("Properties", PropertyFunctions.class),
          new Topic("Names and strings", Strings.class),
          new Topic("Input and output", InputOutput.class),
          new Topic("Other languages", Polyglot.class),
          new Topic("Watching", Watching.class),
          new Topic("Errors", Errors.class),
          new Topic("The system", Utilities.class));

  /** An undefined function of one of these names suggests that the program is Common Lisp. */
  private static final Set<String> OF_COMMON_LISP =
      Set.of(
          "DEFVAR DEFPARAMETER DEFCONSTANT DEFSTRUCT DEFPACKAGE IN-PACKAGE DECLAIM SETF FORMAT DOLIST DOTIMES LET* LABELS WHEN UNLESS"
              .split(" "));

  @Override
  public Conventions conventions() {
    return new Conventions("T", 0, true, false);
  }

  @Override
  public Rule rule() {
    return Rule.FIG_2;
  }

  @Override
  public Notation notation(LispData data) {
    return this;
  }

  @Override
  public Registry builtins() {
    return BUILTINS;
  }

  @Override
  public Properties newProperties(YalContext context) {
    return new Properties(context);
  }

  @Override
  public TopLevel start(YalContext context) {
    SymbolTable symbols = context.symbols;
    symbols.permanent("F").globalValue().set(Word.NIL);
    symbols.permanent("*T*").globalValue().set(Word.T);
    ScriptArguments.install(context);
    return Loader.of(context);
  }

  @Override
  public String hintFor(Symbol name, boolean asFunction, boolean isLocal) {
    return asFunction && OF_COMMON_LISP.contains(name.name())
        ? name.name() + " is Common Lisp, which --dialect=common runs."
        : "";
  }
}
