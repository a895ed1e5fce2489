package yal.launcher.workbench.lisp;

import java.util.HashMap;
import java.util.Map;
import yal.launcher.language.DialectChoice;

/** What the user has chosen on the page. */
public record Setup(DialectChoice dialect, String collector) {
  /** The language's options. A recorded run is one whose page can be taken. */
  Map<String, String> options(RunLimits limits, boolean isRecorded) {
    String prefix = dialect.language() + ".";
    Map<String, String> options = new HashMap<>();
    options.put(prefix + "heap", limits.heap());
    options.put(prefix + "max-depth", limits.maxDepth());
    options.put(prefix + "encoding", "UTF-8");
    if (isRecorded) {
      options.put(prefix + "explain", "timeline.html");
    }
    if (dialect == DialectChoice.MEXPR) {
      options.put(prefix + "mexpr", "true");
    }
    if (dialect != DialectChoice.HYPER) {
      options.put(prefix + "dialect", dialect.optionName());
      options.put(prefix + "gc", collector);
    } else if (!collector.equals("mark-sweep")) {
      throw new IllegalArgumentException("the only collector of Hyperlisp is mark-sweep");
    }
    return options;
  }
}
