package yal.dialect.common.text;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.StructType;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.syntax.Cycles;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.WordStack;

/**
 * The #n= of one form. A #n# inside the object that it names is a placeholder at first, and all of
 * those are replaced together once no label waits for its object any more.
 */
final class ReaderLabels implements RootSet {
  private static final class Label {
    /** The object, or its placeholder, or UNBOUND until one is needed. */
    final Ref value;

    boolean isOpen = true;

    Label(Ref value) {
      this.value = value;
    }
  }

  private final YalContext context;
  private final Heap heap;
  private final Map<BigInteger, Label> labels = new HashMap<>();

  /** By the placeholder, which is a symbol and so stays where it is. */
  private final Map<Long, Label> placeholders = new HashMap<>();

  private final boolean closesCycles;
  private int open;

  /**
   * Without {@code closesCycles} the placeholders stay, for code that walks every form to its end.
   */
  ReaderLabels(YalContext context, boolean closesCycles) {
    this.closesCycles = closesCycles;
    this.context = context;
    heap = context.heap;
    heap.addRootSet(this);
  }

  void release() {
    heap.removeRootSet(this);
  }

  @Override
  public void traceRoots(Tracer tracer) {
    labels.values().forEach(label -> label.value.trace(tracer));
    placeholders.keySet().forEach(tracer::trace);
  }

  /** Says whether the number was free. */
  boolean begin(BigInteger number) {
    boolean isFree = labels.putIfAbsent(number, new Label(heap.ref(Word.UNBOUND))) == null;
    open += isFree ? 1 : 0;
    return isFree;
  }

  /** May collect. */
  long reference(BigInteger number) {
    Label label = labels.get(number);
    if (label == null) {
      throw Fault.of(ErrorCode.R3, "there is no #" + number + "= before this");
    }
    if (label.value.get() == Word.UNBOUND) {
      label.value.set(Keywords.uninterned(context.symbols, "#" + number + "#").word());
      placeholders.put(label.value.get(), label);
    }
    return label.value.get();
  }

  long finish(BigInteger number, long object) {
    Label label = labels.get(number);
    if (label == null || !label.isOpen) {
      return object;
    }
    if (object == label.value.get()) {
      throw Fault.of("#" + number + "= labels nothing but itself");
    }
    label.value.set(object);
    label.isOpen = false;
    if (--open == 0 && closesCycles && !placeholders.isEmpty()) {
      replacePlaceholders(object);
      labels.values().forEach(each -> each.value.set(resolved(each.value.get())));
      placeholders.clear();
    }
    return object;
  }

  private long resolved(long word) {
    Label label = Word.isSymbol(word) ? placeholders.get(word) : null;
    return label == null ? word : resolved(label.value.get());
  }

  private void replacePlaceholders(long root) {
    Set<Integer> seen = new HashSet<>();
    WordStack pending = new WordStack(root);
    while (!pending.isEmpty()) {
      long next = pending.pop();
      if ((Word.isPointer(next) || Word.isObject(next)) && seen.add(Cycles.keyOf(next))) {
        replaceIn(next, pending);
      }
    }
  }

  private void replaceIn(long whole, WordStack pending) {
    StructType type = StructType.of(heap, whole);
    LispArray array = LispArray.of(heap, whole);
    HashTable table = HashTable.of(heap, whole);
    if (Word.isCell(whole)) {
      replace(heap.car(whole), part -> heap.replaceCar(whole, part), pending);
      replace(heap.cdr(whole), part -> heap.replaceCdr(whole, part), pending);
    } else if (type != null && !type.isOpaque()) {
      IntStream.range(0, type.slots.size())
          .forEach(
              i -> replace(heap.slot(whole, i), part -> heap.setSlot(whole, i, part), pending));
    } else if (array != null && array.element == ElementType.T) {
      IntStream.range(0, array.size())
          .forEach(i -> replace(array.get(i), part -> array.set(i, part), pending));
    } else if (table != null) {
      table
          .entries()
          .forEach(i -> replace(table.value(i), part -> table.setValue(heap, i, part), pending));
    }
  }

  private void replace(long part, LongConsumer store, WordStack pending) {
    long object = resolved(part);
    if (object != part) {
      store.accept(object);
    }
    pending.push(object);
  }
}
