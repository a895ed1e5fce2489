package yal.dialect.common.text.pretty;

import yal.dialect.common.data.StandardVariables;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;

/** A value of *PRINT-PPRINT-DISPATCH*. The library keeps and searches the list of its entries. */
public final class DispatchTable extends HeapObject {
  public final Ref entries;

  private DispatchTable(Ref entries) {
    this.entries = entries;
  }

  /** An empty one, which the standard one is. Never collects. */
  public static DispatchTable create(Heap heap) {
    return heap.add(new DispatchTable(heap.ref(Word.NIL)), 0);
  }

  /** Whether values must be looked up before they are printed. */
  public static boolean isInForce(Heap heap, StandardVariables standard) {
    long word = standard.printDispatch.get();
    return !(Word.isObject(word)
            && heap.object(word) instanceof DispatchTable table
            && table.entries.get() == Word.NIL)
        && standard.printPretty.get() != Word.NIL;
  }

  @Override
  protected void trace(Tracer tracer) {
    entries.trace(tracer);
  }

  @Override
  public String toString() {
    return "PPRINT-DISPATCH-TABLE";
  }
}
