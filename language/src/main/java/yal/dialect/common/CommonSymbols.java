package yal.dialect.common;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import yal.heap.Word;
import yal.registry.Declaration;
import yal.values.LatentSymbols;
import yal.values.Symbol;

/** The builtins by name. A context pays only for those that its program uses. */
final class CommonSymbols implements LatentSymbols {
  private final Map<String, Integer> groups = BuiltinIndex.read();

  @Override
  public Set<String> names() {
    return groups.keySet();
  }

  @Override
  public void define(Symbol symbol) {
    String name = symbol.name();
    // A variable of the library needs no look into its file.
    if (name.startsWith("%*")) {
      symbol.declaration = Symbol.Declaration.SPECIAL;
      symbol.globalValue().set(Word.NIL);
      return;
    }
    for (Declaration builtin :
        CommonBuiltins.group(Objects.requireNonNull(groups.get(name))).builtins()) {
      if (builtin.names().contains(name)) {
        symbol.setBuiltin(builtin.definer().apply(name));
      }
    }
  }
}
