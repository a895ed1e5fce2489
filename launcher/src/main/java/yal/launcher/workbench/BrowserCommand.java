package yal.launcher.workbench;

import java.io.IOException;
import java.util.Optional;

/** The program that shows an address in the user's browser. */
record BrowserCommand(String program) {
  /** {@code $BROWSER} if it is set, and else the desktop's own, for a user at a terminal. */
  static Optional<BrowserCommand> find() {
    String chosen = System.getenv("BROWSER");
    if (chosen != null) {
      return Optional.of(new BrowserCommand(chosen)).filter(_ -> !chosen.isEmpty());
    }
    boolean isMac = System.getProperty("os.name").startsWith("Mac");
    boolean hasDesktop =
        isMac || System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null;
    return Optional.of(new BrowserCommand(isMac ? "open" : "xdg-open"))
        .filter(_ -> hasDesktop && Boolean.getBoolean("yal.outputOnTerminal"));
  }

  void open(String address) {
    try {
      new ProcessBuilder(program, address)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      System.err.println("yal: " + program + " cannot be run, so open the address yourself");
    }
  }
}
