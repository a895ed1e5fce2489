package yal.interop;

import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.registry.Declaration;
import yal.syntax.Terminal;
import yal.tools.Recording;
import yal.toplevel.Abort;
import yal.toplevel.BreakLevel;
import yal.toplevel.TopLevel;
import yal.values.Symbol;

/** The listener of the three Lisp dialects. */
public record LispSession(YalContext context, Node caller) implements Listener.Session {
  /** In a smaller heap it matters more that dead arguments are freed than that they can be seen. */
  private static final long ROOMY_HEAP = 1_000_000;

  @Override
  public boolean readEvalPrint(String promptPattern) {
    try {
      String prompt = BreakLevel.of(context).nextPrompt(promptPattern);
      return HostCall.run(context, () -> TopLevel.of(context).readEvalPrint(prompt, caller));
    } catch (Abort abort) {
      if (abort.isQuiet()) {
        return true;
      }
      throw abort;
    }
  }

  @Override
  public boolean isComplete(String entry) {
    return TopLevel.of(context).isComplete(entry);
  }

  @Override
  public void attach(Terminal terminal) {
    context.console.attach(terminal);
    if (context.settings.heapCells() >= ROOMY_HEAP) {
      context.deadArguments.keepForGood();
    }
  }

  @Override
  public List<String> names() {
    return context.symbols.allWithBuiltins().stream()
        .filter(
            symbol ->
                symbol.definition() != null
                    || context.variables.getUnder(Word.NIL, symbol) != Word.UNBOUND)
        .map(Symbol::name)
        .filter(Declaration::isListed)
        .toList();
  }

  @Override
  public String takePage() {
    return HostCall.run(context, () -> Recording.takePage(context));
  }
}
