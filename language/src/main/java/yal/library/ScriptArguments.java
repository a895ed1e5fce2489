package yal.library;

import java.util.List;
import yal.heap.Word;
import yal.runtime.LispString;
import yal.runtime.Machine;
import yal.runtime.Symbol;

/** The variable that holds a script's arguments. */
public final class ScriptArguments {
  public static final String NAME = "*ARGS*";

  /** More than a string and its cell in the list take, beyond one cell for each character. */
  private static final int CELLS_EACH = 4;

  private ScriptArguments() {}

  /** Gives it the context's application arguments, which do not count against the heap. */
  public static Symbol install(Library library) {
    Machine machine = library.kernel.machine;
    Symbol variable = machine.symbols.permanent(NAME);
    variable.globalValue().set(Word.NIL);
    for (String argument : List.of(library.env.getApplicationArguments()).reversed()) {
      machine.heap.raiseLimit(CELLS_EACH + argument.length());
      long string = LispString.create(machine.heap, argument);
      variable.globalValue().set(machine.heap.cons(string, variable.globalValue().get()));
    }
    return variable;
  }
}
