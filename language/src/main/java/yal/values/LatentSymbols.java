package yal.values;

import java.util.Set;

/** The builtins whose symbols a context makes only when they are first named. */
public interface LatentSymbols {
  Set<String> names();

  /** Gives a new symbol, whose name is one of the {@link #names}, its meaning. */
  void define(Symbol symbol);
}
