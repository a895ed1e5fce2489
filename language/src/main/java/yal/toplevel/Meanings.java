package yal.toplevel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.syntax.advice.Vocabulary;
import yal.values.Symbol;

/** The names that are defined: those in the symbol table, and these local ones. */
public record Meanings(
    YalContext context, Collection<String> functions, Collection<String> variables)
    implements Vocabulary {
  @Override
  public boolean isFunction(String name) {
    Symbol symbol = context.symbols.find(name);
    return functions.contains(name) || (symbol != null && symbol.definition() != null);
  }

  @Override
  public boolean isVariable(String name) {
    Symbol symbol = context.symbols.find(name);
    return variables.contains(name) || (symbol != null && hasValue(symbol));
  }

  List<String> all(boolean ofFunctions) {
    List<String> names = new ArrayList<>(ofFunctions ? functions : variables);
    for (Symbol symbol : context.symbols.allWithBuiltins()) {
      if (ofFunctions ? symbol.definition() != null : hasValue(symbol)) {
        names.add(symbol.name());
      }
    }
    return names;
  }

  private boolean hasValue(Symbol symbol) {
    return context.variables.getUnder(Word.NIL, symbol) != Word.UNBOUND;
  }
}
