package yal.dialect.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import yal.heap.Word;
import yal.registry.Declaration;
import yal.values.LatentSymbols;
import yal.values.Symbol;

/** The builtins by name. A context pays only for those that its program uses. */
final class CommonSymbols implements LatentSymbols {
  private final Map<String, Declaration> builtins = new HashMap<>();

  CommonSymbols(List<Declaration> declarations) {
    for (Declaration builtin : declarations) {
      for (String name : builtin.names()) {
        Declaration other = builtins.put(name, builtin);
        if (other != null && !other.definer().equals(builtin.definer())) {
          throw new IllegalStateException("two builtins are named " + name);
        }
      }
    }
  }

  @Override
  public Set<String> names() {
    return builtins.keySet();
  }

  @Override
  public void define(Symbol symbol) {
    Declaration builtin = Objects.requireNonNull(builtins.get(symbol.name()));
    if (builtin.kind().equals(Prelude.VARIABLE)) {
      symbol.declaration = Symbol.Declaration.SPECIAL;
      symbol.globalValue().set(Word.NIL);
    } else {
      symbol.setBuiltin(builtin.definer().apply(symbol.name()));
    }
  }
}
