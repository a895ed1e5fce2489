package yal.dialect.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.registry.Declaration;
import yal.values.LatentSymbols;
import yal.values.Symbol;

/** The builtins by name. A context pays only for those that its program uses. */
final class CommonSymbols implements LatentSymbols {
  /** A variable of the library has no declaration. */
  private final Map<String, @Nullable Declaration> builtins = new HashMap<>();

  CommonSymbols(List<Declaration> declarations, List<String> variables) {
    variables.forEach(name -> builtins.put(name, null));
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
    Declaration builtin = builtins.get(symbol.name());
    if (builtin == null) {
      symbol.declaration = Symbol.Declaration.SPECIAL;
      symbol.globalValue().set(Word.NIL);
    } else {
      symbol.setBuiltin(builtin.definer().apply(symbol.name()));
    }
  }
}
