package yal.dialect.lisp15;

import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.values.Definition;
import yal.values.Symbol;

/** As in the manual, a flag has no value, and so a search looks at every element. */
final class PropertyLists extends Properties {
  final long subr;
  final long traceset;

  PropertyLists(YalContext context) {
    super(context);
    subr = context.symbols.permanent("SUBR").word();
    traceset = context.symbols.permanent("TRACESET").word();
  }

  static PropertyLists of(Site site) {
    return (PropertyLists) Properties.of(site.context());
  }

  /** The tail that starts with the indicator, of a list or of a symbol's property list, or NIL. */
  long search(long holder, long indicator) {
    return locate(
        Word.isSymbol(holder) ? context.symbols.get(holder).properties().get() : holder, indicator);
  }

  void removeAll(Symbol symbol, long indicator) {
    for (int left = occurrences(symbol.word(), indicator); left > 0; left--) {
      remove(symbol, indicator);
    }
  }

  /** The first cell of a list stands where an atom's own cell would, and cannot be taken out. */
  void removeAfterFirst(long list, long indicator) {
    context.lists.length(list);
    long previous = list;
    for (long cell = heap.cdr(list); Word.isCell(cell); cell = heap.cdr(previous)) {
      if (heap.car(cell) == indicator) {
        long value = heap.cdr(cell);
        heap.replaceCdr(previous, Word.isCell(value) ? heap.cdr(value) : value);
      } else {
        previous = cell;
      }
    }
  }

  /** A bound for the removals, which would not end in a list that a program has made circular. */
  private int occurrences(long holder, long indicator) {
    int count = 0;
    for (long cell = search(holder, indicator);
        cell != Word.NIL && count <= heap.pathLimit();
        cell = locate(heap.cdr(cell), indicator)) {
      count++;
    }
    return count;
  }

  @Override
  public void setFlag(Symbol symbol, long indicator, boolean on) {
    if (on && search(symbol.word(), indicator) == Word.NIL) {
      symbol.properties().set(heap.cons(indicator, symbol.properties().get()));
    }
    for (int left = on ? 0 : occurrences(symbol.word(), indicator); left > 0; left--) {
      long cell = search(symbol.word(), indicator);
      bypass(symbol, cell, heap.cdr(cell));
    }
    if (givesMeaning(indicator)) {
      refresh(symbol);
    }
  }

  @Override
  protected @Nullable Definition machineCode(Symbol symbol) {
    long array = get(symbol, subr);
    return Word.isCell(array) ? ArrayFeature.function(symbol, heap.ref(array)) : symbol.builtin();
  }

  @Override
  protected boolean givesMeaning(long indicator) {
    return super.givesMeaning(indicator) || indicator == subr || indicator == traceset;
  }

  @Override
  protected boolean hasProperty(long rest) {
    return Word.isCell(rest);
  }

  @Override
  protected long lastCellOfProperty(long indicatorCell) {
    return indicatorCell;
  }
}
