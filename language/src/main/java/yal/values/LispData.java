package yal.values;

import yal.heap.Heap;
import yal.heap.ValueStack;

/** The heap with its symbols, numbers and lists: all that a reader or a printer needs. */
public final class LispData {
  public final Heap heap;
  public final ValueStack stack;
  public final SymbolTable symbols;
  public final Numbers numbers;
  public final Arithmetic arithmetic;
  public final Lists lists;
  public final InterruptPoller interrupts = new InterruptPoller();

  public LispData(Heap heap, Conventions conventions) {
    this.heap = heap;
    stack = heap.stack();
    symbols = heap.addRootSet(new SymbolTable(heap, conventions.truth()));
    numbers = new Numbers(heap);
    arithmetic = new Arithmetic(numbers, new Complexes(heap, numbers), conventions);
    lists = new Lists(heap);
  }
}
