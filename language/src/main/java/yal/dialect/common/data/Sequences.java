package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.Lists;

/** What lists and vectors have in common: bounds, and being made from one another. */
public final class Sequences {
  /** In place of an end, for a list that is taken up to its own. */
  public static final int OPEN = Integer.MAX_VALUE;

  private Sequences() {}

  public static boolean isList(long word) {
    return Word.isCell(word) || word == Word.NIL;
  }

  /** The vector that a sequence which is no list must be. */
  public static Indexed vector(Heap heap, long sequence) {
    Indexed vector = Indexed.of(heap, sequence);
    if (vector == null || vector.length() < 0) {
      throw Fault.of("{} is not a sequence", sequence).expecting("SEQUENCE");
    }
    return vector;
  }

  public static int length(YalContext context, long sequence) {
    return isList(sequence)
        ? context.lists.length(sequence)
        : vector(context.heap, sequence).length();
  }

  /** The value of a :START, which is 0 if that is missing, and so UNBOUND. */
  public static int start(YalContext context, long start) {
    return start == Word.UNBOUND ? 0 : context.numbers.toCount(start);
  }

  /** The value of an :END, once the vector is known to have the elements from start up to it. */
  public static int end(YalContext context, Indexed vector, int start, long end) {
    int index = end == Word.NIL ? vector.length() : context.numbers.toCount(end);
    if (start > index || index > vector.length()) {
      throw noRange(vector.word(), vector.length(), start, end);
    }
    return index;
  }

  /** The tail of a list from start on, once it is known to have the elements up to the end. */
  @TruffleBoundary
  public static long tail(YalContext context, long list, int start, long end) {
    int needed = end == Word.NIL ? start : context.numbers.toCount(end);
    long tail = list;
    long rest = list;
    for (int i = 0; i < needed; i++) {
      if (!Lists.hasMore(rest)) {
        throw noRange(list, i, start, end);
      }
      rest = context.heap.cdr(rest);
      tail = i < start ? rest : tail;
      context.interrupts.poll();
    }
    if (start > needed) {
      throw noRange(list, needed, start, end);
    }
    return tail;
  }

  /** How many elements a sequence has from start up to the end. */
  public static int count(YalContext context, long sequence, int start, long end) {
    if (!isList(sequence)) {
      return end(context, vector(context.heap, sequence), start, end) - start;
    }
    long tail = tail(context, sequence, start, end);
    return end == Word.NIL ? context.lists.length(tail) : context.numbers.toCount(end) - start;
  }

  /** SUBSEQ. May collect. */
  @TruffleBoundary
  public static long part(YalContext context, long sequence, int start, long end) {
    int count = count(context, sequence, start, end);
    if (isList(sequence)) {
      int list = context.lists.begin();
      addAll(context, list, tail(context, sequence, start, Word.NIL), count);
      return context.lists.finish(list);
    }
    Indexed source = vector(context.heap, sequence);
    int held = context.stack.hold(sequence);
    Indexed copy = source.newVector(count);
    copy.copy(source, start, 0, count);
    context.stack.release(held);
    return copy.word();
  }

  /** Adds the first {@code count} elements to the list that {@link Lists#begin} has started. */
  public static void addAll(YalContext context, int list, long sequence, int count) {
    Indexed vector = Indexed.of(context.heap, sequence);
    int rest = context.stack.hold(sequence);
    for (int i = 0; i < count; i++) {
      long cell = context.stack.get(rest);
      context.stack.set(rest, vector == null ? context.heap.cdr(cell) : cell);
      context.lists.add(list, vector == null ? context.heap.car(cell) : vector.get(i));
    }
    context.stack.release(rest);
  }

  /** Stores so many elements of a sequence in a vector, from its index {@code at} on. */
  @TruffleBoundary
  public static void store(Heap heap, Indexed target, int at, long sequence, int count) {
    if (!isList(sequence)) {
      target.copy(vector(heap, sequence), 0, at, count);
      return;
    }
    long rest = sequence;
    for (int i = 0; i < count; i++, rest = heap.cdr(rest)) {
      target.set(at + i, heap.car(rest));
    }
  }

  /**
   * CONCATENATE for a plain type, of the sequences in so many slots from {@code first} on. May
   * collect.
   */
  @TruffleBoundary
  public static long join(YalContext context, long type, int first, int count) {
    ValueStack stack = context.stack;
    ElementType element = SequenceTypes.elementOf(context, type);
    long total = 0;
    for (int slot = first; slot < first + count; slot++) {
      total += length(context, stack.get(slot));
    }
    SequenceTypes.requireLength(context, type, total);
    if (element == null) {
      int list = context.lists.begin();
      for (int slot = first; slot < first + count; slot++) {
        addAll(context, list, stack.get(slot), length(context, stack.get(slot)));
      }
      return context.lists.finish(list);
    }
    int size = (int) Math.min(total, Integer.MAX_VALUE);
    Indexed joined = element.newArray(context.heap, size);
    for (int slot = first, at = 0; slot < first + count; slot++) {
      int length = length(context, stack.get(slot));
      store(context.heap, joined, at, stack.get(slot), length);
      at += length;
    }
    return joined.word();
  }

  /** The elements as a sequence of a plain type. A list that is to be one is not copied. */
  @TruffleBoundary
  public static long convert(YalContext context, long type, long sequence) {
    if (isList(sequence)
        && Word.isSymbol(type)
        && context.symbols.get(type).name().equals("LIST")) {
      return sequence;
    }
    int held = context.stack.hold(sequence);
    long converted = join(context, type, held, 1);
    context.stack.release(held);
    return converted;
  }

  /** Stores sequences that are nested as deep as the array's rank, and have its dimensions. */
  public static void fillRows(YalContext context, Indexed array, long contents) {
    fillRow(context, array, 0, 0, contents);
  }

  private static void fillRow(YalContext context, Indexed array, int axis, int row, long part) {
    if (axis == array.rank()) {
      array.set(row, part);
      return;
    }
    int size = array.dimension(axis);
    if (length(context, part) != size) {
      throw Fault.of("{} should have " + size + " elements", part).signals("SIMPLE-ERROR");
    }
    Heap heap = context.heap;
    Indexed vector = Indexed.of(heap, part);
    long rest = part;
    for (int i = 0; i < size; i++, rest = vector == null ? heap.cdr(rest) : rest) {
      fillRow(
          context,
          array,
          axis + 1,
          row * size + i,
          vector == null ? heap.car(rest) : vector.get(i));
    }
  }

  /** The sequence is known to have {@code length} elements. */
  private static Fault noRange(long sequence, int length, int start, long end) {
    CompilerDirectives.transferToInterpreter();
    Fault fault =
        Fault.of(
            "{} has no elements from {} up to " + (end == Word.NIL ? "its end" : "{}"),
            sequence,
            Word.fixnum(start),
            end);
    return start > length
        ? fault.expecting(1, "(INTEGER 0 " + length + ")")
        : fault.expecting(2, "(OR NULL (INTEGER " + start + " " + length + "))");
  }
}
