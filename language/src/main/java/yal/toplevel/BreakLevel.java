package yal.toplevel;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.alist.AlistView;
import yal.heap.HeapFullException;
import yal.heap.ValueStack;
import yal.nodes.BacktraceFrame;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.syntax.Console;
import yal.syntax.Printer;
import yal.values.Fault;

/** The prompt that an error opens on a terminal, with the failed calls still on the stack. */
public final class BreakLevel {
  private static final int MOST_CALLS = 1000;
  private static final int CALLS_SHOWN = 20;
  private static final int VARIABLES_SHOWN = 40;
  private static final String HELP =
      """
      A form is evaluated in the chosen call, at first the one that failed.
        :bt      the backtrace          :v   the call's variables
        :u, :d   choose its caller, or go back down
        :a       leave this level       :q   return to the top level
      :r       list the restarts      :r1  take the first of them
      """;

  private final YalContext context;
  private final Console console;
  private String promptPattern = "";
  private int promptCount;
  private int level;
  private int catchers;

  public BreakLevel(YalContext context) {
    this.context = context;
    console = context.console;
  }

  public static BreakLevel of(YalContext context) {
    return context.part(BreakLevel.class);
  }

  /** The prompt for a pattern, in which # stands for the number of the form. */
  public String nextPrompt(String pattern) {
    promptPattern = pattern;
    return pattern.replace("#", Integer.toString(++promptCount));
  }

  /** Counts the running forms that catch errors. Under them none opens a level. */
  public void addCatchers(int change) {
    catchers += change;
  }

  /** Opens a break level and never returns; or returns at once if the error is to be thrown. */
  public void offer(BacktraceFrame place, LispError error) {
    if (console.isTerminal() && catchers == 0) {
      console.reportError(error.report());
      new Visit(place, false).run();
    }
  }

  /** BREAK. Returns when the program is to go on, which without a terminal is at once. */
  public void enter(BacktraceFrame place, String message) {
    console.report(message);
    if (console.isTerminal()) {
      new Visit(place, true).run();
    }
  }

  /** What goes back to the innermost prompt, without a word. */
  public Abort backToPrompt() {
    return Abort.toLevel(level);
  }

  /** One stay at one level. */
  private final class Visit {
    private final List<BacktraceFrame> calls;
    private final boolean canContinue;
    private final ValueStack stack = context.stack;
    private final int top = stack.top();
    private final @Nullable List<RestartOffer> restarts = Loader.of(context).restarts();
    private int chosen;

    Visit(BacktraceFrame place, boolean canContinue) {
      List<BacktraceFrame> found = place.withCallers(MOST_CALLS);
      calls = found.isEmpty() ? List.of(place) : found;
      this.canContinue = canContinue;
    }

    void run() {
      level++;
      showRestarts();
      console.write(
          "Break level "
              + level
              + (canContinue || continuation() >= 0 ? ". :c continues," : ". :bt shows the calls,")
              + " :q returns to the top, :h helps.\n");
      try {
        boolean stays = true;
        while (stays) {
          stays = readAndObey();
        }
      } finally {
        level--;
      }
    }

    private boolean readAndObey() {
      try {
        console.freshLine();
        String entry = console.readForm("Break " + level + " " + nextPrompt(promptPattern));
        return obey(entry == null ? ":a" : entry);
      } catch (LispError error) {
        console.reportError(error.report());
      } catch (Fault | HeapFullException problem) {
        console.reportError(context.errors.errorAt(null, problem).report());
      } catch (Abort abort) {
        if (abort.level < level) {
          throw abort;
        }
        if (!abort.isQuiet()) {
          console.reportError("yal: " + abort.getMessage());
        }
      }
      stack.setTop(top);
      return true;
    }

    private boolean obey(String entry) {
      String command = entry.strip().toLowerCase(Locale.ROOT);
      if (command.matches(":r\\d{1,6}")) {
        restart(Integer.parseInt(command.substring(2)) - 1);
        return true;
      }
      switch (command) {
        case ":r" -> showRestarts();
        case ":a", "abort" -> throw Abort.toLevel(level - 1);
        case ":q", "quit" -> throw Abort.toLevel(0);
        case ":h", "?" -> console.write(HELP);
        case ":bt", "backtrace" -> showCalls();
        case ":v" -> showVariables();
        case ":u" -> choose(chosen + 1);
        case ":d" -> choose(chosen - 1);
        case ":c" -> {
          if (canContinue) {
            return false;
          }
          if (continuation() >= 0) {
            restart(continuation());
          } else {
            console.write(
                "A run cannot go on after " + (restarts == null ? "an" : "this") + " error.\n");
          }
        }
        default -> evaluate(entry);
      }
      return true;
    }

    /** The place of the restart CONTINUE, or -1. */
    private int continuation() {
      return restarts == null
          ? -1
          : restarts.stream().map(RestartOffer::name).toList().indexOf("CONTINUE");
    }

    /** After the program's restarts come the ways back to the outer prompts, as in CLISP. */
    private void showRestarts() {
      if (restarts == null) {
        return;
      }
      List<RestartOffer> all = new ArrayList<>(restarts);
      for (int outer = level - 1; outer >= 0; outer--) {
        all.add(
            new RestartOffer(
                "ABORT",
                outer == 0 ? "Return to the top level." : "Return to break level " + outer + "."));
      }
      console.write("The following restarts are available:\n");
      for (int i = 0; i < all.size(); i++) {
        console.write("%-14s :R%-6d %s\n".formatted(all.get(i).name(), i + 1, all.get(i).report()));
      }
    }

    /** A number that is not listed leaves the level. */
    private void restart(int index) {
      int own = restarts == null ? 0 : restarts.size();
      if (index >= 0 && index < own) {
        Loader.of(context).invokeRestart(index);
      } else {
        boolean isListed = restarts != null && index >= own && index - own < level;
        throw Abort.toLevel(level - 1 - (isListed ? index - own : 0));
      }
    }

    private void evaluate(String entry) {

      Source source =
          Source.newBuilder("yal", entry, "<break>").interactive(true).cached(false).build();
      Loader loader = Loader.of(context);
      loader.atBreakLevel(
          () -> calls.get(chosen).withAlist(alist -> loader.run(source, alist, null)));
    }

    private void choose(int call) {
      chosen = Math.clamp(call, 0, calls.size() - 1);

      console.write(calls.get(chosen).describe() + "\n");
    }

    private void showCalls() {
      int from = Math.max(0, chosen - CALLS_SHOWN / 2);
      int to = Math.min(calls.size(), from + CALLS_SHOWN);
      for (int i = from; i < to; i++) {
        console.write((i == chosen ? "> " : "  ") + i + " " + calls.get(i).describe() + "\n");
      }
      console.write(to < calls.size() ? "  ...\n" : "");
    }

    private void showVariables() {
      Printer printer = context.printer;
      Set<Long> shown = new HashSet<>();
      List<AlistView.Binding> bindings = calls.get(chosen).bindings(VARIABLES_SHOWN);
      int first = stack.top();
      bindings.forEach(binding -> stack.hold(binding.value()));
      for (int i = 0; i < bindings.size(); i++) {
        long name = bindings.get(i).name();
        if (shown.add(name)) {
          console.write(
              printer.brief(name) + " = " + Loader.of(context).brief(stack.get(first + i)) + "\n");
        }
      }
      stack.setTop(first);
      console.write(shown.isEmpty() ? "There are no variables here.\n" : "");
    }
  }
}
