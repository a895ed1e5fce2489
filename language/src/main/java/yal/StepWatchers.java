package yal;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.encoding.Comments;
import yal.nodes.YalContext;
import yal.tools.Recording;
import yal.tools.step.Stepper;
import yal.toplevel.FileAccess;

/** The stepper of one context, with the printing and the page that the options ask for. */
final class StepWatchers {
  private final YalContext context;
  private final String pagePath;
  private final @Nullable Recording recording;

  /** To be made before the first cell is, so that the page shows all of them. */
  StepWatchers(YalContext context, Comments comments, boolean printsSteps, String pagePath) {
    this.context = context;
    this.pagePath = pagePath;
    boolean isHyperlisp = comments == Comments.HYPERLISP;
    Stepper stepper = context.addPart(Stepper.class, new Stepper(context, isHyperlisp ? "%" : ";"));
    if (printsSteps) {
      stepper.printAll();
    }
    recording = pagePath.isEmpty() ? null : new Recording(context, !isHyperlisp);
    if (recording != null) {
      context.heap.setWatcher(context.addPart(Recording.class, recording));
      stepper.follow(recording);
    }
  }

  /** Has the page show values in another way than as boxes. */
  void drawWith(LongFunction<@Nullable String> artist) {
    if (recording != null) {
      recording.drawWith(artist);
    }
  }

  /** Writes the page, if there is one, by way of the language's entrance from outside. */
  void writePage(Consumer<Supplier<String>> entrance) {
    Recording finished = recording;
    if (finished != null && !finished.isTaken()) {
      entrance.accept(
          () -> {
            FileAccess.write(context.env, pagePath, finished.page());
            return pagePath;
          });
    }
  }
}
