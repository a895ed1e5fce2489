package yal.toplevel;

import java.util.List;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.LispString;
import yal.values.Symbol;

/** The variable that holds a script's arguments. */
public final class ScriptArguments {
  public static final String NAME = "*ARGS*";

  /** More than a string and its cell in the list take, beyond one cell for each character. */
  private static final int CELLS_EACH = 4;

  private ScriptArguments() {}

  /** Gives it the context's application arguments, which do not count against the heap. */
  public static Symbol install(YalContext context) {
    Symbol variable = context.symbols.permanent(NAME);
    variable.globalValue().set(Word.NIL);
    for (String argument : List.of(context.env.getApplicationArguments()).reversed()) {
      context.heap.raiseLimit(CELLS_EACH + argument.length());
      long string = LispString.create(context.heap, argument);
      variable.globalValue().set(context.heap.cons(string, variable.globalValue().get()));
    }
    return variable;
  }
}
