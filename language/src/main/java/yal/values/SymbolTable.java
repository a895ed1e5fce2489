package yal.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * The object list. A symbol is freed once nothing refers to it and it has no value, function or
 * property.
 */
public final class SymbolTable implements RootSet {
  /** What Java needs for a symbol, its places and its assumptions, in cells. */
  private static final int SYMBOL_BULK = 28;

  private final Heap heap;
  private final Map<String, Symbol> interned = new HashMap<>();
  private final Set<Symbol> permanent = new HashSet<>();
  private @Nullable LatentSymbols latent;

  SymbolTable(Heap heap, String truth) {
    this.heap = heap;
    // The first two objects of all, which is what makes their words constants.
    permanent("NIL");
    permanent(truth);
  }

  public Symbol get(long word) {
    return (Symbol) heap.object(word);
  }

  /** The symbol that {@code word} must be. */
  public Symbol require(long word) {
    if (!Word.isSymbol(word)) {
      throw Fault.of("{} is not a symbol", word);
    }
    return get(word);
  }

  /** The symbol of this name, which is made if need be. May collect. */
  @TruffleBoundary
  public Symbol intern(String name) {
    Symbol symbol = find(name);
    if (symbol == null) {
      symbol = uninterned(name);
      interned.put(name, symbol);
    }
    return symbol;
  }

  /** A new symbol that the reader cannot name. May collect. */
  @TruffleBoundary
  public Symbol uninterned(String name) {
    int weight = 1 + name.length() / Heap.CELL_BYTES;
    heap.makeRoomFor(weight);
    Symbol symbol = heap.add(new Symbol(heap, name), weight);
    heap.addBulk(symbol, SYMBOL_BULK);
    return symbol;
  }

  /** A symbol of the system's own, which is never freed and does not count against the heap. */
  @TruffleBoundary
  public Symbol permanent(String name) {
    Symbol symbol = interned.get(name);
    if (symbol == null) {
      symbol = heap.add(new Symbol(heap, name), 0);
      interned.put(name, symbol);
      defineIfLatent(symbol);
    }
    permanent.add(symbol);
    return symbol;
  }

  @TruffleBoundary
  public @Nullable Symbol find(String name) {
    Symbol symbol = interned.get(name);
    return symbol == null && isLatent(name) ? permanent(name) : symbol;
  }

  public void setLatent(LatentSymbols builtins) {
    latent = builtins;
    all().forEach(this::defineIfLatent);
  }

  /** Whether the name is that of a {@link LatentSymbols latent} builtin, made yet or not. */
  public boolean isLatent(String name) {
    return latent != null && latent.names().contains(name);
  }

  private void defineIfLatent(Symbol symbol) {
    if (latent != null && isLatent(symbol.name())) {
      latent.define(symbol);
    }
  }

  /** Makes {@code symbol} the one that its name reads as, or takes it off the object list. */
  public void setInterned(Symbol symbol, boolean isInterned) {
    if (isInterned) {
      interned.put(symbol.name(), symbol);
    } else {
      interned.remove(symbol.name(), symbol);
    }
  }

  public boolean isPermanent(Symbol symbol) {
    return permanent.contains(symbol);
  }

  /** Without the builtins that nothing has named yet. */
  public List<Symbol> all() {
    return List.copyOf(interned.values());
  }

  public List<Symbol> allWithBuiltins() {
    if (latent != null) {
      latent.names().forEach(this::permanent);
    }
    return all();
  }

  public boolean isInterned(Symbol symbol) {
    return symbol.equals(interned.get(symbol.name()));
  }

  @Override
  public void traceRoots(Tracer tracer) {
    for (Symbol symbol : permanent) {
      tracer.trace(symbol.word());
    }
    for (Symbol symbol : interned.values()) {
      if (!symbol.isMarked() && symbol.hasState()) {
        tracer.trace(symbol.word());
      }
    }
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (full) {
      interned.values().removeIf(symbol -> !symbol.isMarked());
    }
  }
}
