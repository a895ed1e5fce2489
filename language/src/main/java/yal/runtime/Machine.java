package yal.runtime;

import yal.heap.Heap;
import yal.heap.Identities;
import yal.heap.ValueStack;
import yal.heap.gc.Sizing;

/** The state of one Lisp. Its parts are final fields, so compiled code sees them as constants. */
public final class Machine {
  public final Settings settings;
  public final Conventions conventions;
  public final Heap heap;
  public final ValueStack stack;
  public final SymbolTable symbols;
  public final Numbers numbers;
  public final Arithmetic arithmetic;
  public final Lists lists;
  public final Frames frames;
  public final Alist alist;
  public final Variables variables;
  public final ChainCollapser chains;
  public final DeadArguments deadArguments;
  public final Gauges gauges;
  public final MultipleValues values;
  public final Identities identities;
  public final Pulse pulse = new Pulse();

  /** Tells a callee its {@link Position}. With {@link #result}, this spares a call all boxing. */
  public long calleePosition;

  /** The value of the function that has just returned. */
  public long result;

  public Machine(Settings settings, Conventions conventions) {
    this.settings = settings;
    this.conventions = conventions;
    heap =
        new Heap(
            (space, roots) ->
                settings
                    .gc()
                    .create(
                        space,
                        roots,
                        new Sizing(
                            settings.heapCells(), settings.gcStress(), settings.startsSmall())),
            settings.heapCells(),
            settings.gcStress());
    stack = heap.stack();
    symbols = heap.addRootSet(new SymbolTable(heap, conventions.truth()));
    numbers = new Numbers(heap);
    arithmetic = new Arithmetic(numbers, conventions);
    lists = new Lists(heap);
    frames = new Frames(heap);
    alist = new Alist(heap, frames);
    variables = new Variables(heap, alist, conventions.hasGlobals());
    chains = heap.addRootSet(new ChainCollapser(heap, frames));
    deadArguments = heap.addRootSet(new DeadArguments(heap, frames));
    gauges = new Gauges(heap, frames);
    values = heap.addRootSet(new MultipleValues());
    identities = heap.addRootSet(new Identities());
  }
}
