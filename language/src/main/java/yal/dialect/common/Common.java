package yal.dialect.common;

import java.util.Objects;
import java.util.Set;
import yal.dialect.Dialect;
import yal.dialect.common.analysis.CommonCheck;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.stepping.CommonRules;
import yal.dialect.common.text.CommonNotation;
import yal.eval.Rule;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.properties.Tracing;
import yal.registry.Registry;
import yal.syntax.Notation;
import yal.tools.step.Stepper;
import yal.toplevel.Loader;
import yal.toplevel.ScriptArguments;
import yal.toplevel.TopLevel;
import yal.toplevel.check.ProgramCheck;
import yal.values.Conventions;
import yal.values.LispData;
import yal.values.Symbol;

/** Textbook Common Lisp, as CLISP runs it. */
public final class Common implements Dialect {

  /** Every builtin of the dialect. */
  public static final Registry BUILTINS = new Registry(CommonBuiltins.ALL);

  private static final CommonSymbols SYMBOLS = new CommonSymbols();

  /** The names by which a program in YAL or LISP 1.5 is soon known. */
  private static final Set<String> OF_YAL =
      Set.of("DE", "DF", "DEFINE", "DEFLIST", "CSETQ", "PUTPROP", "NDEFUN", "LDEFUN", "FDEFUN");

  @Override
  public Conventions conventions() {
    return new Conventions("T", 0, true, true);
  }

  @Override
  public Rule rule() {
    return Rule.FIG_2;
  }

  @Override
  public Notation notation(LispData data) {
    return new CommonNotation(data);
  }

  @Override
  public Registry builtins() {
    return BUILTINS;
  }

  @Override
  public void installBuiltins(YalContext context) {
    context.symbols.setLatent(SYMBOLS);
  }

  @Override
  public Properties newProperties(YalContext context) {
    return new Properties(context) {
      @Override
      public void setTracing(Tracing wanted) {
        for (Symbol symbol : context.symbols.all()) {
          Template function =
              symbol.definition() instanceof GlobalFunction defined && !defined.isMacro
                  ? defined.template(heap)
                  : null;
          if (function != null) {
            function.setTracing(
                wanted == Tracing.ALL ? Template.Trace.CALLS : Template.Trace.NOTHING);
          }
        }
      }
    };
  }

  @Override
  public Loader newLoader(YalContext context) {
    return new CommonLoader(context);
  }

  @Override
  public ProgramCheck newCheck(YalContext context) {
    return new CommonCheck(CommonRuntime.of(context));
  }

  @Override
  public Stepper.Rules steppingRules(YalContext context) {
    return new CommonRules(CommonRuntime.of(context));
  }

  @Override
  public TopLevel start(YalContext context) {
    SystemVariables.install(CommonRuntime.of(context));
    ScriptArguments.install(context).declaration = Symbol.Declaration.SPECIAL;
    return Loader.of(context);
  }

  @Override
  public String hintFor(Symbol name, boolean asFunction, boolean isLocal) {
    if (asFunction && OF_YAL.contains(name.name())) {
      return name.name() + " is YAL, which --dialect=yal runs. Common Lisp has DEFUN.";
    }
    if (asFunction && name.word() == Word.NIL) {
      return "A function is passed as #'+, and + alone is a variable.";
    }

    if (asFunction && isLocal) {
      return name.name()
          + " is a variable here. (FUNCALL "
          + name.name()
          + " ...) calls its value.";
    }
    return !asFunction
            && name.definition() != null
            && Objects.requireNonNull(name.definition()).evaluatesArguments()
        ? "The function of that name is written #'" + name.name() + "."
        : "";
  }
}
