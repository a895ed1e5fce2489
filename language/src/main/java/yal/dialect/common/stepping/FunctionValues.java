package yal.dialect.common.stepping;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.CapturedNames;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Template;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.Subr;
import yal.tools.step.Leaves;
import yal.tools.step.LocalFunction;
import yal.values.Symbol;

/** Finds out what a function object is: a global function's, or a closure whose source is known. */
final class FunctionValues {
  private final CommonReducer reducer;
  private final YalContext context;
  private final Map<Template, Boolean> generated = new HashMap<>();

  FunctionValues(CommonReducer reducer) {
    this.reducer = reducer;
    context = reducer.context;
  }

  /** The name whose global function it is, or that it is. Null for a closure. */
  @Nullable Symbol nameOf(long function) {
    if (Word.isSymbol(function)) {
      Symbol name = context.symbols.get(function);
      return name.definition() != null && name.definition().evaluatesArguments() ? name : null;
    }
    Subr subr = BuiltinFunction.subrOf(context, function);
    Template template = Template.of(context.heap, function);
    Symbol likely =
        context.symbols.find(subr != null ? subr.name() : template != null ? template.name() : "");
    Predicate<Symbol> hasIt =
        name ->
            subr != null
                ? subr.equals(name.definition())
                : name.definition() instanceof GlobalFunction defined
                    && !defined.isMacro
                    && defined.loaded() == function;
    if (likely != null && hasIt.test(likely)) {
      return likely;
    }
    return template != null
        ? null
        : context.symbols.all().stream().filter(hasIt).findFirst().orElse(null);
  }

  /** Null if the function has no source that the program wrote. Allocates no cells. */
  @Nullable LocalFunction meaningOf(long function) {
    Template template = Template.of(context.heap, function);
    if (template == null || template.tracing() != Template.Trace.NOTHING) {
      return null;
    }
    LocalFunction noted = reducer.noted(template);
    return noted != null || generated.computeIfAbsent(template, this::isGenerated)
        ? noted
        : CapturedNames.of(context, reducer.make, function);
  }

  /** Whether a standard macro wrote it out of the system's own parts, as DEFSTRUCT does. */
  private boolean isGenerated(Template template) {
    return Leaves.of(context.heap, template.source()).stream()
        .filter(Word::isSymbol)
        .map(context.symbols::get)
        .anyMatch(name -> name.builtin() != null && name.name().startsWith("%"));
  }
}
