package yal.dialect.common.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Span;
import yal.values.Symbol;
import yal.values.WordStack;

/**
 * One top-level form under analysis. It keeps alive the constants and functions that its nodes
 * refer to.
 */
public final class CompilationUnit extends HeapObject {
  /** The Java memory of one analyzed form, in cells. */
  private static final int BULK = 6;

  public final CommonRuntime runtime;

  /** Whether this is the library's code, to which a program's definitions make no difference. */
  public final boolean isInternal;

  /**
   * The names that were assumed to be functions or lexical variables. A later DEFMACRO or DEFVAR of
   * one has the form analyzed again.
   */
  public final Set<Symbol> assumed = new HashSet<>();

  public final List<Template> templates = new ArrayList<>();

  private final List<Ref> scratch = new ArrayList<>();
  private final Set<Ref> kept = new LinkedHashSet<>();
  private final Set<Long> objects = new HashSet<>();
  private int jumps;

  private CompilationUnit(CommonRuntime runtime, boolean isInternal) {
    this.runtime = runtime;
    this.isInternal = isInternal;
  }

  /** What the result refers to must be made reachable before the next allocation. */
  public static <T> T analyze(
      CommonRuntime runtime, boolean isInternal, Function<CompilationUnit, T> analysis) {
    CompilationUnit unit =
        runtime.heap.add(new CompilationUnit(runtime, isInternal), isInternal ? 0 : 1);
    int held = runtime.stack.hold(unit.word());
    try {
      return analysis.apply(unit);
    } finally {
      unit.scratch.clear();
      runtime.stack.setTop(held);
    }
  }

  public Syntax syntax(long word, @Nullable Span span) {
    Ref ref = runtime.heap.ref(word);
    scratch.add(ref);
    return new Syntax(this, ref, span);
  }

  void keep(Ref ref) {
    if (Word.isPointer(ref.get())) {
      kept.add(ref);
    } else {
      keep(ref.get());
    }
  }

  /** For a word that never moves. */
  public void keep(long word) {
    if (Word.isInTable(word)) {
      objects.add(word);
    }
  }

  public void countForm() {
    runtime.heap.addBulk(this, isInternal ? 0 : BULK);
  }

  public int newJump() {
    return ++jumps;
  }

  /** Takes the objects that it keeps out of the heap's count, and says how many cells it keeps. */
  int exemptFromLimit() {
    Set<Long> cells = new HashSet<>();
    WordStack pending = new WordStack();
    kept.forEach(ref -> pending.push(ref.get()));
    objects.forEach(pending::push);
    while (!pending.isEmpty()) {
      long word = pending.pop();
      if (Word.isInTable(word)) {
        runtime.heap.exempt(runtime.heap.object(word));
      } else if (Word.isCell(word) && cells.add(word)) {
        pending.push(runtime.heap.car(word));
        pending.push(runtime.heap.cdr(word));
      }
    }
    return cells.size();
  }

  @Override
  protected void trace(Tracer tracer) {
    // A ref that is in both lists must be moved only once.
    for (Ref ref : scratch) {
      if (!kept.contains(ref)) {
        ref.trace(tracer);
      }
    }
    kept.forEach(ref -> ref.trace(tracer));
    objects.forEach(tracer::trace);
    templates.forEach(template -> tracer.trace(template.word()));
  }
}
