package yal.dialect.common.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.Code;
import yal.nodes.Lexicals;
import yal.nodes.LoopPollNode;
import yal.nodes.call.Procedure;
import yal.syntax.Span;
import yal.values.Symbol;

/**
 * The code of a function. If the function captures no variables, this object is its value too;
 * otherwise that is a {@link Closure}.
 */
public final class Template extends Procedure {
  /** What a function prints when it is called. */
  public enum Trace {
    NOTHING,
    CALLS,
    CALLS_AND_VALUES
  }

  public final Closure closure;

  /** Whether it was written where no lexical name is visible, so that it can be analyzed again. */
  public final boolean isGlobal;

  public Signature signature = new Signature(0, 0, false);
  public NodeBuilder body = NodeBuilder.constant(Word.NIL);
  public String documentation = "";

  /** Whether this is the expander of a compiler macro. */
  public boolean skipsFuncall;

  /** Whether this is a local macro that names variables of a builtin macro's expansion. */
  public boolean isOfBuiltinMacro;

  @Nullable public Shortcut shortcut;

  /** The names that are visible where it was written, for the stepper. A macro has none. */
  @Nullable public Lexicals around;

  private final CompilationUnit unit;
  private final @Nullable Span span;
  private Trace trace = Trace.NOTHING;

  /** What TRACE calls it, since a function without a name can be stored under one. */
  public @Nullable String tracedName;

  private @Nullable Code translated;

  /** The source is the lambda list and the body. */
  private Template(
      CompilationUnit unit,
      String name,
      long source,
      @Nullable Span span,
      @Nullable Closure outer,
      boolean isGlobal) {
    super(unit.runtime.context, name, source);
    this.unit = unit;
    this.span = span;
    this.isGlobal = isGlobal;
    closure = new Closure(outer);
  }

  public static Template create(
      CompilationUnit unit,
      String name,
      long source,
      @Nullable Span span,
      Closure outer,
      boolean isGlobal) {
    Template template =
        new Template(unit, name, unit.isInternal ? Word.NIL : source, span, outer, isGlobal);
    unit.templates.add(unit.runtime.heap.add(template, unit.isInternal ? 0 : 1));
    return template;
  }

  /** The template of a function that is written in Lisp, or null. */
  public static @Nullable Template of(Heap heap, long function) {
    long object = Word.isRecord(function) ? Word.recordType(heap.header(function)) : function;
    return Word.isObject(object) && heap.object(object) instanceof Template template
        ? template
        : null;
  }

  public boolean isBuiltIn() {
    return unit.isInternal;
  }

  public String documentation() {
    return documentation;
  }

  public Trace tracing() {
    return trace;
  }

  /** Allocates no cells. */
  public void setTracing(Trace wanted) {
    if (wanted != trace && translated != null) {
      translated.retire();
    }
    Symbol name = unit.runtime.context.symbols.find(name());
    if (wanted != trace && shortcut != null && name != null) {
      // Calls that have taken the shortcut must be linked again.
      name.define(name.definition());
    }
    trace = wanted;
  }

  public CompilationUnit unit() {
    return unit;
  }

  @Nullable
  public Span span() {
    return span;
  }

  public int slots() {
    return signature.slots() + (closure.isEmpty() ? 0 : 1);
  }

  @Override
  protected Code translate() {
    Code code =
        Code.ofLexical(
            unit.runtime.context,
            name(),
            span,
            unit.isInternal,
            slots(),
            site -> {
              site.code().keep(word());
              Destination destination = Destination.start(site);
              // Code that a program has made has no statements, so it needs one for a statement
              // limit to stop its recursion.
              NodeBuilder whole =
                  span != null
                      ? body
                      : NodeBuilder.sequence(List.of(at -> LoopPollNode.at(at.site()), body));
              return trace == Trace.NOTHING
                  ? whole.build(destination)
                  : new TracingNode(
                      destination,
                      this,
                      whole.build(trace == Trace.CALLS ? destination : destination.values(0)));
            });
    translated = code;
    return code;
  }

  @Override
  protected void trace(Tracer tracer) {
    super.trace(tracer);
    tracer.trace(unit.word());
  }
}
