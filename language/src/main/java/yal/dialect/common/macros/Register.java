package yal.dialect.common.macros;

import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;

/**
 * A table that macros keep about names, such as the SETF expanders: an association list in an
 * internal variable.
 */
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
  long get(CommonRuntime runtime, long name) {
    long entry = entryOf(runtime, name);
    return entry == Word.NIL ? entry : runtime.heap.cdr(entry);
  }

  /** May collect. */
  void put(CommonRuntime runtime, long name, long value) {
    long entry = entryOf(runtime, name);
    if (entry != Word.NIL) {
      runtime.heap.setCdr(entry, value);
      return;
    }
    entry = runtime.heap.cons(name, value);
    Ref entries = runtime.variable(variable);
    entries.set(runtime.heap.cons(entry, Word.isCell(entries.get()) ? entries.get() : Word.NIL));
  }

  private long entryOf(CommonRuntime runtime, long name) {
    Heap heap = runtime.heap;
    for (long rest = runtime.variable(variable).get(); Word.isCell(rest); rest = heap.cdr(rest)) {
      if (heap.car(heap.car(rest)) == name) {
        return heap.car(rest);
      }
    }
    return Word.NIL;
  }
}
