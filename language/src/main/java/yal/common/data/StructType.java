package yal.common.data;

import yal.runtime.Machine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.runtime.Symbol;

/**
 * What DEFSTRUCT declares. A structure is a record of its type and the list of its slots' values.
 */
public final class StructType extends HeapObject {
  public final Symbol name;
  public final List<Symbol> slots;

  /** Whether Lisp code says how its structures are printed. */
  public final boolean hasPrinter;

  public final @Nullable StructType included;

  public StructType(
      Symbol name, List<Symbol> slots, @Nullable StructType included, boolean hasPrinter) {
    this.name = name;
    this.slots = slots;
    this.included = included;
    this.hasPrinter = hasPrinter || (included != null && included.hasPrinter);
  }

  /** The type of {@code word}, if that is a structure. */
  public static @Nullable StructType of(Heap heap, long word) {
    return Word.isRecord(word) && heap.object(heap.car(word)) instanceof StructType type
        ? type
        : null;
  }

  /** Whether this type has that name, or includes one that has. */
  public boolean isA(long typeName) {
    for (StructType type = this; type != null; type = type.included) {
      if (type.name.word() == typeName) {
        return true;
      }
    }
    return false;
  }

  /** The value of slot number {@code index} of a structure. */
  public static long slot(Heap heap, long structure, int index) {
    long rest = heap.cdr(structure);
    for (int i = 0; i < index; i++) {
      rest = heap.cdr(rest);
    }
    return heap.car(rest);
  }

  /** The structure of the values in the stack's slots from {@code first} on. May collect. */
  public long instance(Machine machine, int first) {
    return Word.record(
        machine.heap.cons(word(), machine.lists.ofSlots(first, first + slots.size())));
  }

  @Override
  protected void trace(Tracer tracer) {
    tracer.trace(name.word());
    slots.forEach(slot -> tracer.trace(slot.word()));
    if (included != null) {
      tracer.trace(included.word());
    }
  }
}
