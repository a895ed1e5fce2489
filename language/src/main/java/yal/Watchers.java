package yal;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.AllocationReporter;
import org.jspecify.annotations.Nullable;
import yal.dialect.Dialect;
import yal.heap.Heap;
import yal.interop.CellReports;
import yal.interop.HostCall;
import yal.nodes.YalContext;
import yal.tools.Recording;
import yal.tools.Stepper;
import yal.toplevel.FileAccess;
import yal.toplevel.Loader;

/** The stepper, the page and the statistics of one context, as far as the options ask for them. */
final class Watchers {
  private final YalContext context;
  private final String pagePath;
  private final Runnable stopCellReports;
  private final @Nullable Stepper stepper;
  private final @Nullable Recording recording;

  /** To be made before the first cell is, so that the page shows all of them. */
  Watchers(YalContext context, Dialect dialect) {
    this.context = context;
    Env env = context.env;
    Heap heap = context.heap;
    pagePath = env.getOptions().get(YalOptions.EXPLAIN);
    stopCellReports = CellReports.connect(heap, env.lookup(AllocationReporter.class));
    recording = pagePath.isEmpty() ? null : new Recording(env, context);
    if (recording != null) {
      heap.setWatcher(recording);
    }
    dialect.install(context);
    if (env.getOptions().get(YalOptions.DEBUGGABLE)) {
      context.setToolsOn(true);
    }
    context.isStepping = env.getOptions().get(YalOptions.STEP);
    stepper = context.isStepping ? Stepper.printing(env, context, context.console) : null;
  }

  void report() {
    Loader.of(context).close();
    if (recording != null) {
      HostCall.run(context, () -> writePage(recording));
    }
    if (context.settings.stats()) {
      context.console.report(StatisticsReport.of(context));
    }
  }

  /** The tools live as long as the engine, and must not keep a context alive. */
  void disconnect() {
    stopCellReports.run();
    if (stepper != null) {
      stepper.close();
    }
    if (recording != null) {
      recording.stop();
    }
  }

  private boolean writePage(Recording finished) {
    FileAccess.write(context.env, pagePath, finished.page());
    return true;
  }
}
