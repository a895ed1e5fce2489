package yal.eval;

import yal.heap.CellWatcher;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.SequenceNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Reads the cells of a program while its nodes are built. It watches each one, so that the nodes
 * are dropped if the program changes itself. Nothing here collects.
 */
public class CodeReader {
  private final YalContext context;
  private final CellWatcher watcher;
  private final Heap heap;

  public CodeReader(YalContext context, CellWatcher watcher) {
    this.context = context;
    this.watcher = watcher;
    heap = context.heap;
  }

  public final YalContext context() {
    return context;
  }

  final CellWatcher watcher() {
    return watcher;
  }

  public final long car(long cell) {
    heap.watch(cell, watcher);
    return heap.car(cell);
  }

  public final long cdr(long cell) {
    heap.watch(cell, watcher);
    return heap.cdr(cell);
  }

  /** The cells of a proper list. */
  public final long[] cells(long list) {
    long[] cells = new long[context.lists.length(list)];
    long rest = list;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = rest;
      rest = cdr(rest);
    }
    return cells;
  }

  /** The names in a list of variables. */
  public final Symbol[] variables(long list) {
    if (list != Word.NIL && !Word.isCell(list)) {
      throw Fault.of("{} is not a list of variables", list);
    }
    long[] cells = cells(list);
    Symbol[] names = new Symbol[cells.length];
    for (int i = 0; i < cells.length; i++) {
      names[i] = variable(heap.car(cells[i]));
    }
    return names;
  }

  public final Symbol variable(long word) {
    if (!Word.isSymbol(word)) {
      throw Fault.of("{} cannot be a variable, since it is not a symbol", word);
    }
    return context.symbols.get(word);
  }

  /** The node that evaluates the CAR of {@code cell}. */
  public final LispNode element(long cell, Site site) {
    return Eval.form(car(cell), site, context.sources.ofElement(cell));
  }

  /** The node that evaluates the elements from number {@code from} on, and has the last's value. */
  public final LispNode body(long[] cells, int from, Site site) {
    int last = cells.length - 1;
    if (from >= last) {
      return from == last ? element(cells[last], site) : new ConstantNode(site, Word.NIL);
    }
    LispNode[] effects = new LispNode[last - from];
    for (int i = from; i < last; i++) {
      effects[i - from] = element(cells[i], site.effect());
    }
    return new SequenceNode(site, effects, element(cells[last], site));
  }
}
