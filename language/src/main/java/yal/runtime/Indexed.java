package yal.runtime;

import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapArray;
import yal.heap.Word;

/** An object of the heap that has numbered elements: a string or an array. */
public abstract class Indexed extends HeapArray {
  public static final int MAX_SIZE = 1 << 28;

  private static final int[] OF_VECTOR = new int[1];

  /** Whether it was made with :ADJUSTABLE. */
  public boolean isAdjustable;

  /** Vectors share one, which says nothing but their rank. */
  private int[] dimensions = OF_VECTOR;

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

  public final int rank() {
    return dimensions.length;
  }

  public final int dimension(int axis) {
    return dimensions.length == 1 ? size : dimensions[axis];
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
    dimensions = OF_VECTOR;
    size = elements;
    length = hasFillPointer ? Math.min(length, size) : size;
  }

  /** The same for an array of any rank, which has so many elements. */
  protected final void setDimensions(int[] newDimensions, int elements) {
    setLength(elements);
    if (newDimensions.length != 1) {
      dimensions = newDimensions.clone();
      hasFillPointer = false;
      length = -1;
    }
  }
}
