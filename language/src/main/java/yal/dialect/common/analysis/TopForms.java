package yal.dialect.common.analysis;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.CompilationUnit;
import yal.dialect.common.runtime.Destination;
import yal.dialect.common.runtime.NodeBuilder;
import yal.dialect.common.runtime.Syntax;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.runtime.Variable;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.errors.LispError;
import yal.syntax.Span;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * EVAL. The forms of a PROGN are analyzed one by one, so that each can use what the last defined.
 */
public final class TopForms {
  private final CommonRuntime runtime;
  private final boolean isTopLevel;
  private final @Nullable Node caller;

  private TopForms(CommonRuntime runtime, boolean isTopLevel, @Nullable Node caller) {
    this.runtime = runtime;
    this.isTopLevel = isTopLevel;
    this.caller = caller;
  }

  /** For a form that has been read. It sees the variables of {@code alist}, and can assign them. */
  public static long run(
      CommonRuntime runtime, long form, long alist, Span span, @Nullable Node caller) {
    try {
      return new TopForms(runtime, true, caller).evaluate(form, alist, span);
    } catch (StackOverflowError e) {
      throw new LispError(
          ErrorCode.G2, "forms are nested too deeply for the stack of this thread", span);
    } catch (LispError error) {
      throw error.isPlaced() ? error : new LispError(error.code(), error.problem(), span);
    } catch (Fault | HeapFullException problem) {
      LispError error = runtime.context.errors.errorAt(null, problem);
      throw new LispError(error.code(), error.problem(), span);
    }
  }

  public static long evaluate(CommonRuntime runtime, long form) {
    return new TopForms(runtime, false, runtime.caller)
        .evaluate(form, Word.NIL, Word.isCell(form) ? runtime.context.sources.ofList(form) : null);
  }

  private long evaluate(long word, long alist, @Nullable Span span) {
    return CompilationUnit.analyze(
        runtime,
        false,
        unit ->
            evaluate(unit.syntax(word, span), unit.syntax(alist, null), Environment.empty(unit)));
  }

  private long evaluate(Syntax written, Syntax alist, Environment environment) {
    Syntax form = alist.isNil() ? expanded(written, environment) : written;
    if (form.startsWith("PROGN")) {
      return evaluateEach(form.rest().elements(), written, alist, environment);
    }
    Binder scope = alist.isNil() ? scopeOf(form, environment) : null;
    if (scope == null) {
      return execute(written, form, alist, environment);
    }
    return evaluateEach(scope.forms(), written, alist, scope.inside());
  }

  private long evaluateEach(
      List<Syntax> forms, Syntax written, Syntax alist, Environment environment) {
    long result = Word.NIL;
    for (Syntax part : forms) {
      Span span = part.span() == null ? written.span() : part.span();
      // Local macros belong to the unit in which they were analyzed.
      result =
          environment.isEmpty()
              ? evaluate(part.word(), alist.word(), span)
              : Analyzer.nested(
                  runtime,
                  () -> evaluate(part.unit().syntax(part.word(), span), alist, environment));
    }
    return result;
  }

  /**
   * Null unless the body's forms are top-level forms too. The builtin macros use a LOCALLY without
   * declarations to have their forms analyzed together, which is faster.
   */
  private static @Nullable Binder scopeOf(Syntax form, Environment environment) {
    boolean isScope =
        form.startsWith("MACROLET")
            || form.startsWith("SYMBOL-MACROLET")
            || (form.startsWith("LOCALLY")
                && form.rest().isCell()
                && (form.span() != null || form.rest().first().startsWith("DECLARE")));
    try {
      return isScope && form.rest().isCell() ? Lambdas.scopeOf(form, environment) : null;
    } catch (Fault | LispError reportedByTheAnalysis) {
      return null;
    }
  }

  /** Stops short of a macro that fails, so that the analysis reports that in its proper place. */
  private Syntax expanded(Syntax written, Environment environment) {
    Syntax form = written;
    try {
      for (int steps = 0; ; steps++) {
        Analyzer.requireShallow(steps);
        Syntax expansion = Macros.expandOnce(form, environment);
        if (expansion == null) {
          return form;
        }
        form = expansion;
      }
    } catch (LispError error) {
      return form;
    }
  }

  private long execute(Syntax written, Syntax form, Syntax alist, Environment around) {
    CompilationUnit unit = form.unit();
    Binder binder = new Binder(around, List.of());
    for (Syntax pair : alist.elements().reversed()) {
      if (pair.first().symbol().declaration == Symbol.Declaration.NONE) {
        Variable variable = binder.variable(pair.first());
        variable.shareBox();
        binder.bind(List.of(variable), List.of(NodeBuilder.quoted(pair)));
      }
    }
    NodeBuilder builder =
        binder.finish(
            (_, environment) -> {
              NodeBuilder analyzed = Analyzer.form(form, environment);
              return form.ref() == written.ref()
                  ? analyzed
                  : Analyzer.standingFor(written, environment, false, analyzed);
            });
    return runtime.context.callsFromJava.evaluateLexical(
        site -> {
          site.code().keep(unit.word());
          return NodeBuilder.sequence(List.of(destination -> outlining(destination, unit), builder))
              .build(Destination.start(site));
        },
        written.span(),
        isTopLevel,
        caller);
  }

  /** Breakpoints and coverage need the nodes of a function before it is first called. */
  private static LispNode outlining(Destination destination, CompilationUnit unit) {
    return new LispNode(destination.site()) {
      @Override
      public long execute(VirtualFrame frame) {
        outline();
        return Word.NIL;
      }

      @TruffleBoundary
      private void outline() {
        if (site.context().toolsAreOn()) {
          unit.templates.forEach(Template::code);
        }
      }
    };
  }
}
