package yal.dialect.common.clos;

import java.util.List;
import yal.dialect.common.data.StructType;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * Where the instances of a class keep their slots. An instance is a record that points to its
 * storage, which is a record of this type, so that CHANGE-CLASS can exchange that.
 */
public final class SlotLayout extends StructType {
  /** The field of the library's record of a class that has its precedence list. */
  private static final int PRECEDENCE = 0;

  final Ref owner;
  final int size;

  /** An initarg of each slot that no other slot has, or else nothing at all. */
  List<Symbol> initargs = List.of();

  SlotLayout(Symbol name, List<Symbol> slots, Ref owner) {
    super(name, slots, null, false);
    this.owner = owner;
    size = slots.size();
  }

  public List<Symbol> initargs() {
    return initargs;
  }

  boolean inherits(Heap heap, long ancestor) {
    for (long rest = heap.slot(owner.get(), PRECEDENCE); Word.isCell(rest); rest = heap.cdr(rest)) {
      if (heap.car(rest) == ancestor) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void trace(Tracer tracer) {
    super.trace(tracer);
    owner.trace(tracer);
    initargs.forEach(key -> tracer.trace(key.word()));
  }
}
