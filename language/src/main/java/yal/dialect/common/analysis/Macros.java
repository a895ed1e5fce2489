package yal.dialect.common.analysis;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.heap.Word;
import yal.nodes.subr.Subr;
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

  @Builtin(names = "%LOCAL-OPERATOR-P", takes = "name", help = "")
  static final class LocalOperatorP extends Routine {
    @Override
    protected long run(Call call) {
      Environment around = Expansion.Running.of(call.runtime).environment;
      long function = Globals.functionName(call.runtime, call.get(0)).word();
      return Word.truth(
          around != null && around.find(Environment.Space.FUNCTION, function) != null);
    }
  }

  /** A list of the lambda list and body, whether it sees no lexical names, and its name. */
  @Builtin(names = "%SOURCE-OF", takes = "function", help = "")
  static final class SourceOf extends Routine {
    @Override
    protected long run(Call call) {
      Template function = Template.of(call.heap, call.get(0));
      Subr subr = BuiltinFunction.subrOf(call.context, call.get(0));
      Symbol named =
          call.context.symbols.find(
              function != null ? function.name() : subr != null ? subr.name() : "");
      int first = call.stack.hold(function == null ? Word.NIL : function.source());
      call.stack.hold(Word.truth(function == null || function.isGlobal));
      call.stack.hold(named == null ? Word.NIL : named.word());
      return call.context.lists.ofSlots(first, call.stack.top());
    }
  }

  /** The function analyzed anew, or NIL if it was written where lexical names are visible. */
  @Builtin(names = "%REANALYZED", takes = "function", help = "")
  static final class Reanalyzed extends Routine {
    @Override
    protected long run(Call call) {
      Template old = Template.of(call.heap, call.get(0));
      Symbol named = old == null ? null : call.context.symbols.find(old.name());
      return old == null
              || named == null
              || !old.isGlobal
              || old.isBuiltIn()
              || old.name().startsWith("(")
          ? Word.NIL
          : Globals.analyzedAnew(call.runtime, named, old, false).word();
    }
  }

  static boolean appliesCompilerMacros(Environment environment) {
    StandardVariables standard = environment.unit.runtime.standard;
    return !environment.unit.isInternal
        && standard.hasCompilerMacros.get() != Word.NIL
        && standard.compiling.get() != Word.NIL;
  }

  /** Null unless a compiler macro has made another form of the call. */
  static @Nullable Syntax optimize(Syntax form, Environment environment) {
    if (!appliesCompilerMacros(environment) || !form.first().isSymbol()) {
      return null;
    }
    boolean isFuncall =
        form.startsWith("FUNCALL")
            && form.rest().isCell()
            && form.rest().first().startsWith("FUNCTION");
    Syntax name = isFuncall ? form.rest().first().elements().getLast() : form.first();
    if (name.startsWith("LAMBDA")
        || Boolean.TRUE.equals(
            environment.find(Environment.Space.INLINING, Lambdas.nameOf(name).word()))) {
      return null;
    }
    CommonRuntime runtime = environment.unit.runtime;
    Expansion expansion = new Expansion(form.unit(), environment);
    Syntax optimized =
        runtime.isolated(
            () -> expansion.call(expansion.hold(runtime.symbol("%APPLY-COMPILER-MACRO")), form));
    return optimized.word() == form.word() ? null : optimized;
  }

  /**
   * * For the analysis, which puts an error off until the form runs. Null if the form is no
   * macro's.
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
    long hook = environment.unit.isInternal ? Word.UNBOUND : runtime.standard.macroexpandHook.get();
    boolean isHooked = hook != Word.UNBOUND && hook != runtime.symbol("FUNCALL");
    if (macro instanceof JavaMacro inJava && !isHooked) {
      result = FormTree.cells(runtime, inJava.expandForm(form, expansion));
    } else {
      long function =
          macro instanceof GlobalFunction defined
              ? defined.function(runtime)
              : ((Template) macro).word();
      long watcher = runtime.standard.expansionWatcher.get();
      if (Word.isCell(watcher)
          && !environment.unit.isInternal
          && !(macro instanceof Template local && local.isOfBuiltinMacro)) {
        // COMPILE-FILE puts the program's expansions into its output.
        function = runtime.callBuiltin("%WATCHED-EXPANDER", function);
      }
      Syntax expander = expansion.hold(function);
      result =
          (isHooked
                  ? expansion.call(
                      expansion.hold(runtime.standard.macroexpandHook.get()), expander, form)
                  : expansion.call(expander, form))
              .word();
    }
    return form.unit()
        .syntax(result, Word.isCell(result) ? runtime.context.sources.ofList(result) : null);
  }
}
