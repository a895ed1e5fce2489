package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.heap.CellSpace;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Displacement;
import yal.values.Fault;
import yal.values.Indexed;

/** An array of any rank that is no string, with its elements in row-major order. */
public final class LispArray extends Indexed {
  public static final int MAX_RANK = 64;

  private static final int BULK = 5;

  public final ElementType element;

  private final Heap heap;

  private LispArray(Heap heap, ElementType element) {
    this.heap = heap;
    this.element = element;
  }

  /** An array of NIL, zeros or null characters. May collect. */
  @TruffleBoundary
  public static LispArray create(Heap heap, ElementType element, int... dimensions) {
    LispArray array = ofZeros(heap, element, dimensions);
    array.fill(0, array.size(), element.blank);
    return array;
  }

  /** For a caller that stores all the elements itself, or wants zeros. May collect. */
  @TruffleBoundary
  public static LispArray ofZeros(Heap heap, ElementType element, int... dimensions) {
    int size = sizeOf(dimensions);
    heap.makeRoomFor(1L + size / 2);
    LispArray array = new LispArray(heap, element);
    array.reshape(dimensions, CellSpace.newWords(size));
    return heap.addYoung(array, 1 + size / 2, BULK);
  }

  /** An array whose elements are in another, which the caller holds. May collect. */
  public static LispArray displaced(
      Heap heap, ElementType element, Displacement place, int... dimensions) {
    int size = sizeOf(dimensions);
    LispArray array = ofZeros(heap, element, 0);
    array.displace(place, dimensions, size);
    return array;
  }

  /** The vector of the elements of a list. May collect. */
  @TruffleBoundary
  public static long ofList(YalContext context, long list) {
    int held = context.stack.hold(list);
    LispArray vector = ofZeros(context.heap, ElementType.T, context.lists.length(list));
    long rest = context.stack.release(held);
    for (int i = 0; i < vector.size(); i++, rest = context.heap.cdr(rest)) {
      vector.set(i, context.heap.car(rest));
    }
    return vector.word();
  }

  public static @Nullable LispArray of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof LispArray array ? array : null;
  }

  @Override
  public long get(int index) {
    return wordAt(index);
  }

  @Override
  public void set(int index, long word) {
    set(heap, index, word);
  }

  /** The same for compiled code, to which its own heap is a constant. */
  public void set(Heap knownHeap, int index, long word) {
    if (element != ElementType.T) {
      element.require(word);
    }
    if (isDisplaced()) {
      setDisplacedElement(index, word);
    } else {
      setWord(knownHeap, index, word);
    }
  }

  @Override
  @TruffleBoundary
  public void resize(int... newDimensions) {
    int oldSize = size();
    int newSize = sizeOf(newDimensions);
    if (isDisplaced()) {
      resizeDisplaced(heap, newSize);
      fill(oldSize, newSize, element.blank);
      setDimensions(newDimensions, newSize);
      return;
    }
    heap.makeRoomFor(Math.max(0, newSize - oldSize) / 2);
    long[] resized = CellSpace.newWords(newSize);
    System.arraycopy(words(), 0, resized, 0, Math.min(oldSize, newSize));
    heap.addWeight(this, newSize / 2 - oldSize / 2);
    reshape(newDimensions, resized);
    fill(oldSize, newSize, element.blank);
  }

  @Override
  public LispArray newVector(int elements) {
    return ofZeros(heap, element, elements);
  }

  @Override
  @TruffleBoundary
  public void fill(int start, int end, long word) {
    if (start < end && isDisplaced()) {
      fillDisplaced(start, end, word);
    } else if (start < end) {
      element.require(word);
      Arrays.fill(words(), start, end, word);
      if (Word.mayBeYoung(word)) {
        noteStores(heap, start, end);
      }
    }
  }

  @Override
  @TruffleBoundary
  protected void copyOwn(Indexed source, int sourceStart, int start, int count) {
    if (source instanceof LispArray other
        && (element == ElementType.T || element == other.element)) {
      System.arraycopy(other.words(), sourceStart, words(), start, count);
      noteStores(heap, start, start + count);
    } else {
      super.copyOwn(source, sourceStart, start, count);
    }
  }

  public boolean isBitVector() {
    return element == ElementType.BIT && rank() == 1;
  }

  /** EQUAL looks into bit vectors, and into no other array of this class. */
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof LispArray that
            && isBitVector()
            && that.isBitVector()
            && length() == that.length()
            && hasSameBits(that));
  }

  @Override
  public int hashCode() {
    if (!isBitVector()) {
      return System.identityHashCode(this);
    }
    int hash = length();
    for (int i = 0; i < length(); i++) {
      hash = 31 * hash + (int) get(i);
    }
    return hash;
  }

  @Override
  public String toString() {
    return "ARRAY " + element + " " + writtenDimensions();
  }

  private boolean hasSameBits(LispArray other) {
    return (isDisplaced() || other.isDisplaced())
        ? IntStream.range(0, length()).allMatch(i -> get(i) == other.get(i))
        : Arrays.equals(words(), 0, length(), other.words(), 0, length());
  }

  private void reshape(int[] newDimensions, long[] elements) {
    replaceWords(elements);
    setDimensions(newDimensions, elements.length);
  }

  private static int sizeOf(int[] dimensions) {
    if (dimensions.length > MAX_RANK) {
      throw Fault.of("an array may have at most " + MAX_RANK + " dimensions");
    }
    long size = 1;
    long rows = 1;
    for (int dimension : dimensions) {
      size *= dimension;
      // An empty array can still have rows, each of which is printed.
      rows *= Math.max(1, dimension);
      if (rows > MAX_SIZE) {
        throw Fault.of("an array may have at most " + MAX_SIZE + " elements");
      }
    }
    return (int) size;
  }
}
