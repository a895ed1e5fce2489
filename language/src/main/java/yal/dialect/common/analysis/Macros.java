package yal.dialect.common.analysis;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.toplevel.BreakLevel;
import yal.values.Fault;
import yal.values.Symbol;

/** Runs macros. An expander in Lisp gets the form, and T for the environment of that form. */
public final class Macros {
  private Macros() {}

  /**
   * MACROEXPAND-1, or UNBOUND if the form is no macro's.
   *
   * @param isLocal whether the local macros around the running macro's call count
   */
  public static long expandOnce(CommonRuntime runtime, long word, boolean isLocal) {
    return CompilationUnit.analyze(
        runtime,
        false,
        unit -> {
          Syntax expansion = start(unit, isLocal).expandOnce(unit.syntax(word, null));
          return expansion == null ? Word.UNBOUND : expansion.word();
        });
  }

  /** The function of the macro of that name, or NIL. The flag is as in {@link #expandOnce}. */
  public static long expanderOf(CommonRuntime runtime, Symbol name, boolean isLocal) {
    Environment around = Expansion.Running.of(runtime).environment;
    Object local =
        isLocal && around != null ? around.find(Environment.Space.FUNCTION, name.word()) : null;
    if (local != null) {
      return local instanceof Template expander ? expander.word() : Word.NIL;
    }
    return name.definition() instanceof GlobalFunction macro && macro.isMacro
        ? macro.function(runtime)
        : Word.NIL;
  }

  /** The cells of the {@link FormTree} that the expander makes of a form, outside any analysis. */
  public static long expandBy(
      BiFunction<Syntax, Expansion, Object> expander,
      CommonRuntime runtime,
      long word,
      boolean isLocal) {
    return CompilationUnit.analyze(
        runtime,
        false,
        unit ->
            FormTree.cells(runtime, expander.apply(unit.syntax(word, null), start(unit, isLocal))));
  }

  /** What a macro that is written in Java makes of a form, whatever the form's head is. */
  @Builtin(names = "%RUN-EXPANDER", takes = "name form", help = "")
  static final class RunExpander extends Routine {
    @Override
    protected long run(Call call) {
      if (!(call.symbol(0).builtin() instanceof JavaMacro macro)) {
        throw Fault.of("{} is not a macro that is written in Java", call.get(0));
      }
      return expandBy(macro::expandForm, call.runtime, call.get(1), true);
    }
  }

  /**
   * For the analysis, which puts an error off until the form runs. Null if the form is no macro's.
   */
  static @Nullable Syntax expandOnce(Syntax form, Environment environment) {
    CommonRuntime runtime = environment.unit.runtime;
    Object macro = macroOf(form, environment);
    if (macro == null) {
      return null;
    }
    BreakLevel.of(runtime.context).addCatchers(1);
    try {
      return runtime.isolated(
          () -> {
            try {
              return expand(macro, form, environment);
            } catch (Fault fault) {
              throw runtime.context.errors.errorAt(null, fault);
            }
          });
    } finally {
      BreakLevel.of(runtime.context).addCatchers(-1);
    }
  }

  /** Null if the form is no macro's. */
  static @Nullable Syntax expandCall(Syntax form, Environment environment) {
    Object macro = macroOf(form, environment);
    return macro == null ? null : expand(macro, form, environment);
  }

  private static Expansion start(CompilationUnit unit, boolean isLocal) {
    Environment around = Expansion.Running.of(unit.runtime).environment;
    return new Expansion(unit, isLocal && around != null ? around : Environment.empty(unit));
  }

  /** The {@link Template} of a local macro, or a global one's {@link GlobalFunction}. */
  private static @Nullable Object macroOf(Syntax form, Environment environment) {
    CommonRuntime runtime = environment.unit.runtime;
    if (!form.isCell() || !Word.isSymbol(runtime.heap.car(form.word()))) {
      return null;
    }
    Symbol name = runtime.context.symbols.get(runtime.heap.car(form.word()));
    Object local = environment.find(Environment.Space.FUNCTION, name.word());
    if (local != null) {
      return local instanceof Template ? local : null;
    }
    return Analyzer.definitionOf(name, environment) instanceof GlobalFunction defined
            && defined.isMacro
        ? defined
        : null;
  }

  private static Syntax expand(Object macro, Syntax form, Environment environment) {
    CommonRuntime runtime = environment.unit.runtime;
    Expansion expansion = new Expansion(form.unit(), environment);
    long result;
    if (macro instanceof JavaMacro inJava) {
      result = FormTree.cells(runtime, inJava.expandForm(form, expansion));
    } else {
      long function =
          macro instanceof GlobalFunction defined
              ? defined.function(runtime)
              : ((Template) macro).word();
      long watcher = runtime.standard.expansionWatcher.get();
      if (Word.isCell(watcher) && !environment.unit.isInternal) {
        // COMPILE-FILE puts the program's expansions into its output.
        function = runtime.callBuiltin("%WATCHED-EXPANDER", function);
      }
      result = expansion.call(expansion.hold(function), form).word();
    }
    return form.unit()
        .syntax(result, Word.isCell(result) ? runtime.context.sources.ofList(result) : null);
  }
}
