package yal.interop;

import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import yal.heap.Word;
import yal.library.Abort;
import yal.library.Declared;
import yal.library.Library;
import yal.runtime.Machine;
import yal.runtime.Symbol;
import yal.syntax.Terminal;

/** The listener of the three Lisp dialects. */
public record LispSession(Library library, Node caller) implements Listener.Session {
  /** In a smaller heap it matters more that dead arguments are freed than that they can be seen. */
  private static final long ROOMY_HEAP = 1_000_000;

  @Override
  public boolean readEvalPrint(String promptPattern) {
    try {
      String prompt = library.breakLevel.nextPrompt(promptPattern);
      return Entry.run(library, () -> library.topLevel.readEvalPrint(prompt, caller));
    } catch (Abort abort) {
      if (abort.isQuiet()) {
        return true;
      }
      throw abort;
    }
  }

  @Override
  public boolean isComplete(String entry) {
    return library.topLevel.isComplete(entry);
  }

  @Override
  public void attach(Terminal terminal) {
    library.console.attach(terminal);
    if (library.kernel.machine.settings.heapCells() >= ROOMY_HEAP) {
      library.kernel.machine.deadArguments.keepForGood();
    }
  }

  @Override
  public List<String> names() {
    Machine machine = library.kernel.machine;
    return machine.symbols.all().stream()
        .filter(
            symbol ->
                symbol.definition() != null
                    || machine.variables.getUnder(Word.NIL, symbol) != Word.UNBOUND)
        .map(Symbol::name)
        .filter(Declared::isListed)
        .toList();
  }
}
