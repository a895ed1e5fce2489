package yal.tools.step.identity;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import yal.heap.CellTable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.LispString;

/** Gives each object that has been written its {@link Identity}. Keeps none of them alive. */
public final class IdentityTable extends CellTable<Identity> {
  private final Heap heap;
  private final IdentityHashMap<HeapObject, Identity> ofObjects = new IdentityHashMap<>();

  public IdentityTable(Heap heap) {
    this.heap = heap;
  }

  /** Null for a value that is one word and has no copies, such as a small number. */
  public @Nullable Identity of(long value) {
    if (Word.isPointer(value) && get(value) == null) {
      put(value, new Identity(loosestTest(value)));
    } else if (Word.isInTable(value)) {
      ofObjects.computeIfAbsent(heap.object(value), _ -> new Identity(loosestTest(value)));
    }
    return known(value);
  }

  /** Null if the object has not been written. */
  public @Nullable Identity known(long value) {
    return Word.isPointer(value)
        ? get(value)
        : Word.isInTable(value) ? ofObjects.get(heap.object(value)) : null;
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    super.afterTracing(tracer, full);
    if (full) {
      ofObjects.keySet().removeIf(object -> !object.isMarked());
    }
  }

  private Identity.Test loosestTest(long value) {
    if (Word.isNumber(value) || Word.isComplex(value)) {
      return Identity.Test.EQ;
    }
    return Word.isCell(value) || LispString.is(heap, value)
        ? Identity.Test.EQL
        : Identity.Test.EQUAL;
  }
}
