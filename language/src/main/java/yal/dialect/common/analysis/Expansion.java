package yal.dialect.common.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Variable;
import yal.heap.Word;
import yal.values.Definition;
import yal.values.Symbol;

/**
 * One run of a {@link JavaMacro}. It makes temporaries, and tells what names mean where the macro
 * was called.
 */
public final class Expansion {
  /** Where the macro that is running was called. */
  static final class Running {
    @Nullable Environment environment;

    static Running of(CommonRuntime runtime) {
      return runtime.context.part(Running.class, _ -> new Running());
    }
  }

  public final CommonRuntime runtime;
  private final CompilationUnit unit;
  private final Environment environment;
  private int temporaries;

  Expansion(CompilationUnit unit, Environment environment) {
    this.unit = unit;
    this.environment = environment;
    runtime = unit.runtime;
  }

  /** Makes the cells of a {@link FormTree}. */
  public Syntax build(Object tree) {
    return tree instanceof Syntax built ? built : hold(FormTree.cells(runtime, tree));
  }

  /** Keeps a word good until the expansion has been analyzed. */
  public Syntax hold(long word) {
    return unit.syntax(word, null);
  }

  /** A new variable, which the program cannot name. */
  public Syntax temporary(String purpose) {
    temporaries++;
    return uninterned(purpose + "-" + temporaries);
  }

  public Syntax uninterned(String name) {
    return hold(runtime.context.symbols.uninterned(name).word());
  }

  /** In the current package. */
  public Syntax intern(String name) {
    return hold(runtime.packages.current().intern(name).word());
  }

  /** The symbol that has the function {@code (SETF name)}. */
  public Syntax setterOf(Syntax name) {
    return hold(runtime.context.symbols.intern("(SETF " + name.name() + ")").word());
  }

  /** Whether the call is in the library, to which a program's definitions make no difference. */
  public boolean isInLibrary() {
    return environment.unit.isInternal;
  }

  public boolean isSymbolMacro(long name) {
    return environment.find(Environment.Space.VARIABLE, name) instanceof Syntax;
  }

  public boolean isLexicalVariable(long name) {
    return environment.find(Environment.Space.VARIABLE, name) instanceof Variable variable
        && !variable.isSpecial;
  }

  /** Whether FLET, LABELS or MACROLET has defined the name. */
  public boolean isLocalOperator(long name) {
    return environment.find(Environment.Space.FUNCTION, name) != null;
  }

  /** Whether the name of an operator means what it did at the start. */
  public boolean isBuiltin(long name) {
    Symbol symbol = runtime.context.symbols.get(name);
    Definition builtin = symbol.builtin();
    return builtin != null
        && builtin.equals(Analyzer.definitionOf(symbol, environment))
        && !isLocalOperator(name);
  }

  /** Whether a form with this head is anything but the call of a function. */
  public boolean controlsEvaluation(Syntax head) {
    Object local = environment.find(Environment.Space.FUNCTION, head.word());
    if (local != null || !head.isSymbol()) {
      return local instanceof Template;
    }
    Definition global = Analyzer.definitionOf(head.symbol(), environment);
    return global != null && !global.evaluatesArguments();
  }

  /** MACROEXPAND-1, or null if the form is no macro's. */
  public @Nullable Syntax expandOnce(Syntax form) {
    if (form.isCell() && form.first().isSymbol()) {
      environment.unit.assumed.add(form.first().symbol());
    }
    return environment.find(Environment.Space.VARIABLE, form.word()) instanceof Syntax meaning
        ? meaning
        : Macros.expandCall(form, environment);
  }

  /** Calls a function of the program, for which the environment T stands for that of the call. */
  public Syntax call(Syntax function, Syntax... arguments) {
    Running running = Running.of(runtime);
    Environment outer = running.environment;
    running.environment = environment;
    try {
      long[] words = new long[arguments.length + 1];
      Arrays.setAll(words, i -> i < arguments.length ? arguments[i].word() : Word.T);
      return hold(runtime.call(function.word(), words));
    } finally {
      running.environment = outer;
    }
  }

  /** Stops a recursion through forms that has gone too deep. */
  public void requireShallow(int depth) {
    Analyzer.requireShallow(depth);
  }
}
