package yal.values;

import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapArray;
import yal.heap.Word;

/** An object of the heap that has numbered elements: a string or an array. */
public abstract class Indexed extends HeapArray {
  public static final int MAX_SIZE = 1 << 28;

  private static final int[] NONE = {};

  /** Whether it was made with :ADJUSTABLE. */
  public boolean isAdjustable;

  /** Only read beyond the second axis: fields for the first two spare an access some loads. */
  private int[] dimensions = NONE;

  private int rank = 1;
  private int rows;
  private int columns;

  /** The size if the rank is one, and else zero: one comparison checks both for a subscript. */
  private int vectorSize;

  private int size;
  private int length;
  private boolean hasFillPointer;

  public static @Nullable Indexed of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof Indexed indexed ? indexed : null;
  }

  /** How many elements there are, whatever a fill pointer says. */
  public final int size() {
    return size;
  }

  /** How many elements it has as a sequence, or -1 if it is none. */
  public final int length() {
    return length;
  }

  public final boolean hasFillPointer() {
    return hasFillPointer;
  }

  public final void setFillPointer(int index) {
    if (length < 0 || index > size) {
      throw Fault.of("{} cannot have the fill pointer {}", word(), Word.fixnum(index));
    }
    hasFillPointer = true;
    length = index;
  }

  public final boolean isString() {
    return this instanceof LispString;
  }

  public abstract long get(int index);

  /** Never collects. */
  public abstract void set(int index, long word);

  public final boolean isVectorWithIndex(long word) {
    return Word.isIndex(word, vectorSize);
  }

  public final int rank() {
    return rank;
  }

  public final int dimension(int axis) {
    return axis == 0 ? rows : axis == 1 ? columns : dimensions[axis];
  }

  /** Keeps the elements in their order, as far as there is room. May collect. */
  public abstract void resize(int... dimensions);

  /** A new vector for the same kind of element. May collect. */
  public abstract Indexed newVector(int elements);

  /** Stores the word in the elements from {@code start} up to {@code end}. */
  public abstract void fill(int start, int end, long word);

  /** Stores {@code count} elements of {@code source}, which may be this very object. */
  public void copy(Indexed source, int sourceStart, int start, int count) {
    for (int i = 0; i < count; i++) {
      set(start + i, source.get(sourceStart + i));
    }
  }

  /** A fill pointer stays where it is, as far as there is room. */
  protected final void setLength(int elements) {
    rank = 1;
    rows = elements;
    vectorSize = elements;
    size = elements;
    length = hasFillPointer ? Math.min(length, size) : size;
  }

  /** The same for an array of any rank, which has so many elements. */
  protected final void setDimensions(int[] newDimensions, int elements) {
    setLength(elements);
    if (newDimensions.length != 1) {
      dimensions = newDimensions.clone();
      rank = dimensions.length;
      vectorSize = 0;
      rows = rank > 0 ? dimensions[0] : 0;
      columns = rank > 1 ? dimensions[1] : 0;
      hasFillPointer = false;
      length = -1;
    }
  }
}
