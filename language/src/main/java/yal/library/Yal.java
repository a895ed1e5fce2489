package yal.library;

import java.util.Set;
import yal.eval.Rule;
import yal.eval.YalContext;
import yal.heap.Word;
import yal.library.lambda.LambdaForms;
import yal.library.lambda.OtherLambdaForms;
import yal.runtime.Conventions;
import yal.runtime.LispData;
import yal.runtime.Symbol;
import yal.runtime.SymbolTable;
import yal.syntax.Notation;

/** Kawamura's Lisp, the default dialect. */
public final class Yal implements Dialect, Notation {
  /** Every builtin of this package. Other dialects choose theirs from these. */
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

  /** The names by which a program in Common Lisp is soon known. */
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
