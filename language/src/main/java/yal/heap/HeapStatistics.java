package yal.heap;

/**
 * What a heap has done so far.
 *
 * @param peakLiveCells the most cells that any collection kept
 */
public record HeapStatistics(
    long cellsAllocated, long collections, long longestPauseNanos, long peakLiveCells) {}
