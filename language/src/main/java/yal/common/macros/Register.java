package yal.common.macros;

import yal.common.eval.World;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;

/** What expanders know about names: an association list in a variable of the library's own. */
enum Register {
  /** What DEFSETF and DEFINE-SETF-EXPANDER have defined. */
  PLACES("%*PLACES*"),

  /** The {@link StructureLayout} of each DEFSTRUCT. */
  STRUCTURES("%*STRUCTURES*");

  private final String variable;

  Register(String variable) {
    this.variable = variable;
  }

  /** NIL if the name has no entry. */
  long get(World world, long name) {
    long entry = entryOf(world, name);
    return entry == Word.NIL ? entry : world.heap.cdr(entry);
  }

  /** May collect. */
  void put(World world, long name, long value) {
    long entry = entryOf(world, name);
    if (entry != Word.NIL) {
      world.heap.setCdr(entry, value);
      return;
    }
    entry = world.heap.cons(name, value);
    Ref entries = world.variable(variable);
    entries.set(world.heap.cons(entry, Word.isCell(entries.get()) ? entries.get() : Word.NIL));
  }

  private long entryOf(World world, long name) {
    Heap heap = world.heap;
    for (long rest = world.variable(variable).get(); Word.isCell(rest); rest = heap.cdr(rest)) {
      if (heap.car(heap.car(rest)) == name) {
        return heap.car(rest);
      }
    }
    return Word.NIL;
  }
}
