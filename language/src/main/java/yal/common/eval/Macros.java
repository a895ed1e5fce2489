package yal.common.eval;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.library.BreakLevel;
import yal.library.Builtin;
import yal.runtime.Fault;
import yal.runtime.Symbol;

/** Runs macros. An expander in Lisp gets the form, and T for the environment of that form. */
public final class Macros {
  private Macros() {}

  /**
   * MACROEXPAND-1, or UNBOUND if the form is no macro's.
   *
   * @param isLocal whether the local macros around the running macro's call count
   */
  public static long expandOnce(World world, long word, boolean isLocal) {
    return Unit.analyze(
        world,
        false,
        unit -> {
          Syntax expansion = start(unit, isLocal).expandOnce(unit.syntax(word, null));
          return expansion == null ? Word.UNBOUND : expansion.word();
        });
  }

  /** The function of the macro of that name, or NIL. The flag is as in {@link #expandOnce}. */
  public static long expanderOf(World world, Symbol name, boolean isLocal) {
    Environment around = Expansion.Running.of(world).environment;
    Object local =
        isLocal && around != null ? around.find(Environment.Space.FUNCTION, name.word()) : null;
    if (local != null) {
      return local instanceof Template expander ? expander.word() : Word.NIL;
    }
    return name.definition() instanceof Defined macro && macro.isMacro
        ? macro.function(world)
        : Word.NIL;
  }

  /** The cells of the {@link Tree} that the expander makes of a form, outside any analysis. */
  public static long expandBy(
      BiFunction<Syntax, Expansion, Object> expander, World world, long word, boolean isLocal) {
    return Unit.analyze(
        world,
        false,
        unit -> Tree.cells(world, expander.apply(unit.syntax(word, null), start(unit, isLocal))));
  }

  /** What a macro that is written in Java makes of a form, whatever the form's head is. */
  @Builtin(names = "%RUN-EXPANDER", takes = "name form", help = "")
  static final class RunExpander extends Routine {
    @Override
    protected long run(Call call) {
      if (!(call.symbol(0).builtin() instanceof JavaMacro macro)) {
        throw Fault.of("{} is not a macro that is written in Java", call.get(0));
      }
      return expandBy(macro::expandForm, call.world, call.get(1), true);
    }
  }

  /**
   * For the analysis, which puts an error off until the form runs. Null if the form is no macro's.
   */
  static @Nullable Syntax expandOnce(Syntax form, Environment environment) {
    World world = environment.unit.world;
    Object macro = macroOf(form, environment);
    if (macro == null) {
      return null;
    }
    BreakLevel.of(world.context).addCatchers(1);
    try {
      return world.isolated(
          () -> {
            try {
              return expand(macro, form, environment);
            } catch (Fault fault) {
              throw world.context.errors.errorAt(null, fault);
            }
          });
    } finally {
      BreakLevel.of(world.context).addCatchers(-1);
    }
  }

  /** Null if the form is no macro's. */
  static @Nullable Syntax expandCall(Syntax form, Environment environment) {
    Object macro = macroOf(form, environment);
    return macro == null ? null : expand(macro, form, environment);
  }

  private static Expansion start(Unit unit, boolean isLocal) {
    Environment around = Expansion.Running.of(unit.world).environment;
    return new Expansion(unit, isLocal && around != null ? around : Environment.empty(unit));
  }

  /** The {@link Template} of a local macro, or a global one's {@link Defined}. */
  private static @Nullable Object macroOf(Syntax form, Environment environment) {
    World world = environment.unit.world;
    if (!form.isCell() || !Word.isSymbol(world.heap.car(form.word()))) {
      return null;
    }
    Symbol name = world.context.symbols.get(world.heap.car(form.word()));
    Object local = environment.find(Environment.Space.FUNCTION, name.word());
    if (local != null) {
      return local instanceof Template ? local : null;
    }
    return Analyzer.definitionOf(name, environment) instanceof Defined defined && defined.isMacro
        ? defined
        : null;
  }

  private static Syntax expand(Object macro, Syntax form, Environment environment) {
    World world = environment.unit.world;
    Expansion expansion = new Expansion(form.unit(), environment);
    long result;
    if (macro instanceof JavaMacro inJava) {
      result = Tree.cells(world, inJava.expandForm(form, expansion));
    } else {
      long function =
          macro instanceof Defined defined ? defined.function(world) : ((Template) macro).word();
      result = expansion.call(expansion.hold(function), form).word();
    }
    return form.unit()
        .syntax(result, Word.isCell(result) ? world.context.sources.ofList(result) : null);
  }
}
