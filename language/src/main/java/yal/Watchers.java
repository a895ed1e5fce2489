package yal;

import com.oracle.truffle.api.instrumentation.AllocationReporter;
import org.graalvm.options.OptionValues;
import yal.dialect.Dialect;
import yal.encoding.Comments;
import yal.interop.CellReports;
import yal.interop.HostCall;
import yal.nodes.YalContext;
import yal.tools.step.Stepper;
import yal.toplevel.Loader;

/** The stepper, the page and the statistics of one context, as far as the options ask for them. */
final class Watchers {
  private final YalContext context;
  private final Runnable stopCellReports;
  private final StepWatchers steps;

  /** To be made before the first cell is, so that the page shows all of them. */
  Watchers(YalContext context, Dialect dialect) {
    this.context = context;
    OptionValues options = context.env.getOptions();
    stopCellReports =
        CellReports.connect(context.heap, context.env.lookup(AllocationReporter.class));
    steps =
        new StepWatchers(
            context, Comments.LISP, options.get(YalOptions.STEP), options.get(YalOptions.EXPLAIN));
    dialect.install(context);
    if (options.get(YalOptions.DEBUGGABLE)) {
      context.setToolsOn(true);
    }
    Stepper.of(context).setRules(dialect.steppingRules(context));
  }

  void report() {
    Loader.of(context).close();
    steps.writePage(work -> HostCall.run(context, work));
    if (context.settings.stats()) {
      context.console.report(StatisticsReport.of(context));
    }
  }

  /** The tools live as long as the engine, and must not keep a context alive. */
  void disconnect() {
    stopCellReports.run();
  }
}
