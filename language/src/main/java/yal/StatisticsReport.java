package yal;

import java.util.Locale;
import java.util.stream.Collectors;
import yal.heap.HeapStatistics;
import yal.nodes.YalContext;

/** What {@code --stats} prints. */
final class StatisticsReport {
  private static final double NANOS_PER_MILLI = 1e6;

  private StatisticsReport() {}

  static String of(YalContext context) {
    HeapStatistics heap = context.heap.statistics();
    // A short run may have had no collection to count its live cells.
    context.heap.collect();
    return String.format(
            Locale.ROOT,
            """
        cells allocated: %d
        collections: %d
        longest pause: %.3f ms
        peak live cells: %d
        peak depth: %d
        peak stack words: %d
        peak a-list length: %d\
        """,
            heap.cellsAllocated(),
            heap.collections(),
            heap.longestPauseNanos() / NANOS_PER_MILLI,
            context.heap.statistics().peakLiveCells(),
            context.gauges.peakDepth(),
            context.gauges.peakStackWords(),
            context.gauges.peakAlistLength())
        + context.heap.collectorReport().stream()
            .map(line -> "\n" + line)
            .collect(Collectors.joining());
  }
}
