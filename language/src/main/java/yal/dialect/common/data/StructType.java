package yal.dialect.common.data;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.Symbol;

/** What DEFSTRUCT declares. A structure is a record of its slots' values. */
public class StructType extends HeapObject {
  public final Symbol name;
  public final List<Symbol> slots;

  /** Holds until the name is defined anew. */
  public final Assumption isCurrent = Assumption.create("structure type current");

  /** Whether Lisp code says how its structures are printed. */
  public boolean hasPrinter;

  public final @Nullable StructType included;

  private boolean isOpaque;

  public StructType(
      Symbol name, List<Symbol> slots, @Nullable StructType included, boolean hasPrinter) {
    if (slots.size() > Word.MAX_RECORD_SLOTS) {
      throw Fault.of("a structure may have at most " + Word.MAX_RECORD_SLOTS + " slots");
    }
    this.name = name;
    this.slots = slots;
    this.included = included;
    this.hasPrinter = hasPrinter || (included != null && included.hasPrinter);
  }

  /** Whether this is a record of the library's, which is no structure to a program. */
  public boolean isOpaque() {
    return isOpaque;
  }

  /** The type of a DEFRECORD. Its slots have no names, and the library prints it. */
  public StructType(Symbol name, int slots) {
    this(name, Collections.nCopies(slots, name), null, true);
    isOpaque = true;
  }

  /** What a message calls an opaque record, where no Lisp can run to print it. */
  public String describe(Heap heap, long record) {
    return name.name().substring(1);
  }

  /** The type of {@code word}, if that is a structure that a program may look into. */
  public static @Nullable StructType ofStructure(Heap heap, long word) {
    StructType type = of(heap, word);
    return type == null || type.isOpaque ? null : type;
  }

  /** The type of {@code word}, if that is a structure. */
  public static @Nullable StructType of(Heap heap, long word) {
    return Word.isRecord(word) && heap.typeOf(word) instanceof StructType type ? type : null;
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
    return heap.slot(structure, index);
  }

  /** The first word of each structure of this type. */
  public long header() {
    return Word.recordHeader(index(), slots.size());
  }

  /** The structure of the values in the stack's slots from {@code first} on. May collect. */
  @TruffleBoundary
  public long instance(YalContext context, int first) {
    long structure = context.heap.newRecord(header(), context.stack.top());
    for (int i = 0; i < slots.size(); i++) {
      context.heap.initialize(structure, i, context.stack.get(first + i));
    }
    return context.heap.finishRecord(structure, header());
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
