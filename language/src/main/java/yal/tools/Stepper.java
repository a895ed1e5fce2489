package yal.tools;

import com.oracle.truffle.api.InstrumentInfo;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.EventBinding;
import java.util.Objects;
import java.util.function.Consumer;
import yal.nodes.YalContext;
import yal.syntax.Console;

/** Attaches a {@link Reduction} to the running program, and prints its steps. */
public final class Stepper implements AutoCloseable {
  private static final int COMMENT_COLUMN = 44;

  private final YalContext context;
  private final boolean toolsWereOn;
  private final EventBinding<?> binding;

  Stepper(Env env, YalContext context, Consumer<Step> steps) {
    this.context = context;
    toolsWereOn = context.toolsAreOn();
    context.setToolsOn(true);
    InstrumentInfo instrument = Objects.requireNonNull(env.getInstruments().get(StepInstrument.ID));
    binding =
        env.lookup(instrument, StepInstrument.Service.class).attach(new Reduction(context, steps));
  }

  /** Prints each step until it is closed. */
  public static Stepper printing(Env env, YalContext context, Console console) {
    return new Stepper(env, context, step -> print(step, console));
  }

  @Override
  public void close() {
    if (!binding.isDisposed()) {
      binding.dispose();
      context.setToolsOn(toolsWereOn);
    }
  }

  private static void print(Step step, Console console) {
    String line = (step.rule().isEmpty() ? "   " : "=> ") + step.expression();
    if (!step.rule().isEmpty()) {
      line += " ".repeat(Math.max(2, COMMENT_COLUMN - line.length())) + "; " + step.rule();
      line += step.alist().isEmpty() ? "" : ", a-list (" + String.join(" ", step.alist()) + ")";
    }
    console.freshLine();
    console.write(line + "\n");
  }
}
