package yal.nodes;

import yal.heap.gc.CollectorKind;

/**
 * The options that shape a run.
 *
 * @param heapCells the most cells that a program may keep
 * @param maxDepth the most calls that may be nested
 * @param gc the collector
 * @param startsSmall whether the heap starts so small that a short program is seen to collect
 * @param gcStress whether to collect at every allocation
 * @param curtail whether tail calls are branching calls
 * @param eagerAlist whether every call builds its a-list in cells
 * @param kernelOnly whether to leave out LAMBDA, LABEL, FUNCTION and FUNARG
 * @param stats whether to measure, and report at exit
 */
public record Settings(
    long heapCells,
    int maxDepth,
    CollectorKind gc,
    boolean startsSmall,
    boolean gcStress,
    boolean curtail,
    boolean eagerAlist,
    boolean kernelOnly,
    boolean stats) {}
