package yal.dialect.common.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.syntax.Span;
import yal.values.Fault;
import yal.values.LispString;
import yal.values.Symbol;

/**
 * A part of a form with its place in the source. It survives the collections that macros cause
 * during the analysis, and after that only if it is {@link #kept}.
 */
public record Syntax(CompilationUnit unit, Ref ref, @Nullable Span span) {
  public long word() {
    return ref.get();
  }

  public Syntax kept() {
    unit.keep(ref);
    return this;
  }

  public boolean isCell() {
    return Word.isCell(word());
  }

  public boolean isSymbol() {
    return Word.isSymbol(word());
  }

  public boolean isNil() {
    return word() == Word.NIL;
  }

  public boolean isString() {
    return LispString.is(heap(), word());
  }

  /** The name of a symbol, and else the empty string. */
  public String name() {
    return isSymbol() ? unit.runtime.context.symbols.get(word()).name() : "";
  }

  public boolean startsWith(String name) {
    return isCell() && first().name().equals(name);
  }

  public Symbol symbol() {
    return unit.runtime.context.symbols.require(kept().word());
  }

  public Syntax first() {
    return unit.syntax(heap().car(word()), unit.runtime.context.sources.ofElement(word()));
  }

  public Syntax rest() {
    return unit.syntax(heap().cdr(word()), null);
  }

  /** Of a proper list. */
  public List<Syntax> elements() {
    List<Syntax> elements = new ArrayList<>(unit.runtime.context.lists.length(word()));
    for (long rest = word(); rest != Word.NIL; rest = heap().cdr(rest)) {
      elements.add(unit.syntax(heap().car(rest), unit.runtime.context.sources.ofElement(rest)));
    }
    return elements;
  }

  /**
   * The elements of a list of a length between the bounds, or else a fault that shows its shape.
   */
  public List<Syntax> elements(int min, int max, String shape) {
    List<Syntax> elements = isCell() ? elements() : List.of();
    if (elements.size() < min || elements.size() > max) {
      throw Fault.of("{} is not of the form " + shape, word());
    }
    return elements;
  }

  private Heap heap() {
    return unit.runtime.heap;
  }
}
