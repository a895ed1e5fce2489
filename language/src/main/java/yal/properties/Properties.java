package yal.properties;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import yal.alist.Variables;
import yal.heap.CellWatcher;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.call.Expr;
import yal.values.Definition;
import yal.values.Symbol;

/**
 * Property lists, {@code (indicator value ...)}. EXPR, FEXPR, APVAL and TRACE give a symbol its
 * meaning, so a change to one of those is passed on to the symbol.
 */
public class Properties {
  public final long expr;
  public final long fexpr;
  public final long apval;
  public final long trace;

  protected final YalContext context;
  protected final Heap heap;
  private final FunctionKinds kinds;
  private Tracing tracing = Tracing.AS_ASKED;

  public Properties(YalContext context) {
    this.context = context;
    heap = context.heap;
    expr = context.symbols.permanent("EXPR").word();
    fexpr = context.symbols.permanent("FEXPR").word();
    apval = context.symbols.permanent("APVAL").word();
    trace = context.symbols.permanent("TRACE").word();
    kinds = new FunctionKinds(context);
  }

  public static Properties of(YalContext context) {
    return context.part(Properties.class);
  }

  public FunctionKinds kinds() {
    return kinds;
  }

  /** The tail of the property list that starts with the value, or NIL. */
  public final long find(Symbol symbol, long indicator) {
    long found = locate(symbol.properties().get(), indicator);
    return found == Word.NIL ? found : heap.cdr(found);
  }

  /** The tail of a property list that starts with the indicator, or NIL. */
  public final long locate(long list, long indicator) {
    long rest = list;
    for (int steps = 0; hasProperty(rest) && steps <= heap.pathLimit(); steps++) {
      if (heap.car(rest) == indicator) {
        return rest;
      }
      rest = heap.cdr(lastCellOfProperty(rest));
    }
    return Word.NIL;
  }

  /** FLAG or REMFLAG of one symbol. May collect. */
  public void setFlag(Symbol symbol, long indicator, boolean on) {
    if (on) {
      put(symbol, indicator, Word.T);
    } else {
      remove(symbol, indicator);
    }
  }

  /** Allocates no cells. */
  public void setTracing(Tracing wanted) {
    if (tracing != wanted) {
      tracing = wanted;
      context.symbols.all().stream()
          .filter(symbol -> symbol.properties().get() != Word.NIL)
          .forEach(this::refresh);
    }
  }

  public long get(Symbol symbol, long indicator) {
    long found = find(symbol, indicator);
    return Word.isCell(found) ? heap.car(found) : Word.NIL;
  }

  /** A function property takes the place of any other. May collect. */
  @TruffleBoundary
  public void put(Symbol symbol, long indicator, long value) {
    boolean meaningful = givesMeaning(indicator);
    if (meaningful) {
      Variables.requireAssignable(symbol);
    }
    long found = find(symbol, indicator);
    if (Word.isCell(found)) {
      heap.replaceCar(found, value);
    } else {
      int held = context.stack.hold(symbol.word());
      int heldIndicator = context.stack.hold(indicator);
      long rest = heap.cons(value, symbol.properties().get());
      symbol.properties().set(heap.cons(context.stack.get(heldIndicator), rest));
      context.stack.release(held);
    }
    if (meaningful) {
      if (indicator == expr || indicator == fexpr) {
        unlink(symbol, indicator == expr ? fexpr : expr);
      }
      refresh(symbol);
    }
  }

  /** Returns whether there was such a property. */
  @TruffleBoundary
  public boolean remove(Symbol symbol, long indicator) {
    boolean removed = unlink(symbol, indicator);
    if (removed && givesMeaning(indicator)) {
      refresh(symbol);
    }
    return removed;
  }

  /** CSET. May collect. */
  @TruffleBoundary
  public void setApval(Symbol symbol, long value) {
    if (symbol.apvalCell() != Word.NIL) {
      heap.replaceCar(symbol.apvalCell(), value);
    } else {
      int held = context.stack.hold(symbol.word());
      put(symbol, apval, heap.cons(value, Word.NIL));
      context.stack.release(held);
    }
  }

  /** To be called when a program gets hold of the list itself, and so may change it directly. */
  @TruffleBoundary
  public void expose(Symbol symbol) {
    CellWatcher watcher = new Exposure(this, symbol);
    long rest = symbol.properties().get();
    for (int steps = 0; Word.isCell(rest) && steps <= heap.pathLimit(); steps++) {
      heap.watch(rest, watcher);
      rest = heap.cdr(rest);
    }
  }

  /** Works out what the symbol means from its properties. */
  @TruffleBoundary
  public void refresh(Symbol symbol) {
    if (symbol.isConstant()) {
      return;
    }
    boolean hadApval = symbol.apvalCell() != Word.NIL;
    long apvalCell = get(symbol, apval);
    symbol.setApvalCell(Word.isCell(apvalCell) ? apvalCell : Word.NIL);
    Definition definition = machineCode(symbol);
    if (get(symbol, expr) != Word.NIL) {
      definition = kinds.ofExpr(symbol.name(), get(symbol, expr));
    } else if (get(symbol, fexpr) != Word.NIL) {
      definition = kinds.ofFexpr(symbol.name(), get(symbol, fexpr));
    }
    if (definition != null && tracing == Tracing.ALL && definition instanceof Expr) {
      definition = new Traced(symbol.name(), definition, true);
    } else if (definition != null
        && tracing != Tracing.NONE
        && locate(symbol.properties().get(), trace) != Word.NIL) {
      definition = new Traced(symbol.name(), definition, false);
    }
    // Nodes may have relied on the APVAL as well.
    if (definition != null || symbol.definition() != null || hadApval) {
      symbol.define(definition);
    }
  }

  /** What the symbol means when it has no EXPR or FEXPR. */
  protected @Nullable Definition machineCode(Symbol symbol) {
    return symbol.builtin();
  }

  protected boolean givesMeaning(long indicator) {
    return indicator == expr || indicator == fexpr || indicator == apval || indicator == trace;
  }

  /** A list that a program has damaged ends where the damage starts. */
  protected boolean hasProperty(long rest) {
    return Word.isCell(rest) && Word.isCell(heap.cdr(rest));
  }

  /** How far a search moves on from an indicator that is not the one it wants. */
  protected long lastCellOfProperty(long indicatorCell) {
    return heap.cdr(indicatorCell);
  }

  /** Makes {@code following} take the place of {@code cell} in the symbol's list. */
  protected final void bypass(Symbol symbol, long cell, long following) {
    long previous = symbol.properties().get();
    if (previous == cell) {
      symbol.properties().set(following);
      return;
    }
    while (heap.cdr(previous) != cell) {
      previous = heap.cdr(previous);
    }
    heap.replaceCdr(previous, following);
  }

  private boolean unlink(Symbol symbol, long indicator) {
    long cell = locate(symbol.properties().get(), indicator);
    if (cell != Word.NIL) {
      long value = heap.cdr(cell);
      bypass(symbol, cell, Word.isCell(value) ? heap.cdr(value) : value);
    }
    return cell != Word.NIL;
  }

  private record Exposure(Properties properties, Symbol symbol) implements CellWatcher {
    @Override
    public void cellChanged() {
      properties.refresh(symbol);
      properties.expose(symbol);
    }

    @Override
    public boolean isInterested() {
      return symbol.isMarked();
    }
  }
}
