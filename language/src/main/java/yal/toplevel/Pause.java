package yal.toplevel;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Locale;
import java.util.Objects;
import yal.nodes.YalContext;
import yal.properties.Properties;
import yal.properties.Tracing;
import yal.syntax.Console;

/**
 * The prompt that Ctrl-C opens, with mini-LISP's commands. It allocates no cell, since the program
 * may have stopped anywhere.
 */
public final class Pause {
  private static final String PROMPT =
      "Enter to abort; c(ontinue), t(race all), u(ntrace all), q(uit)? ";
  private static final int INTERRUPTED_STATUS = 130;

  private Pause() {}

  /** Asks what to do, and returns if the program is to go on. */
  public static void at(Node location, YalContext context) {
    Console console = context.console;
    console.freshLine();
    RootNode root = location.getRootNode();
    console.report(
        root == null || root.isInternal() ? "\nPaused." : "\nPaused in " + root.getName() + ".");
    String answer = Objects.requireNonNullElse(console.readLine(PROMPT), "");
    switch (answer.strip().toLowerCase(Locale.ROOT)) {
      case "c", "continue" -> {}
      case "t", "trace" -> Properties.of(context).setTracing(Tracing.ALL);
      case "u", "untrace" -> Properties.of(context).setTracing(Tracing.NONE);
      case "q", "quit" -> throw new ExitRequest(INTERRUPTED_STATUS, location);
      case "", "a", "abort" -> throw Abort.ofRun();
      default -> {
        // Whoever types a form here has taken the run to be over.
        console.unread(answer);
        throw Abort.ofRun();
      }
    }
  }
}
