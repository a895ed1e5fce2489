package yal.values;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapArray;
import yal.heap.Word;

/** An object of the heap that has numbered elements: a string or an array. */
public abstract class Indexed extends HeapArray {
  public static final int MAX_SIZE = 1 << 28;

  private static final int[] NONE = {};

  /** Until a displaced array is made, compiled code has no path for one. */
  private static final Assumption NONE_DISPLACED = Assumption.create("no displaced arrays");

  /** Whether it was made with :ADJUSTABLE. */
  public boolean isAdjustable;

  /** Only read beyond the second axis: fields for the first two spare an access some loads. */
  private int[] dimensions = NONE;

  private int rank = 1;
  private int rows;
  private int columns;

  /** The size of a vector that is not displaced, and else zero: one comparison checks it all. */
  private int vectorSize;

  /** The rank, or -1 if it is displaced. */
  private int ownRank = 1;

  /** If there is one, the only word of this object is its target, which that keeps alive. */
  private @Nullable Displacement displacement;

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
      throw badFillPointer(index);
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

  /** {@link #get} for an array that is no string, without a virtual call. */
  public final long wordAt(int index) {
    return isDisplaced() ? displacedElement(index) : words()[index];
  }

  public final boolean isDisplaced() {
    return displacement != null && !NONE_DISPLACED.isValid();
  }

  public final @Nullable Displacement displacement() {
    return displacement;
  }

  public final boolean isSimple() {
    return !isAdjustable && !hasFillPointer && target() == null;
  }

  /**
   * Whether the elements can be read: their type is not NIL, and no target has become too short.
   */
  public final boolean isIntact() {
    return displacement == null || size == 0 || Displacement.reaches(this);
  }

  /** Whether the element type is NIL. */
  public final boolean holdsNothing() {
    Displacement last = displacement;
    while (last != null && last.target() != null) {
      last = last.target().displacement;
    }
    return last != null;
  }

  /** The size of a vector that is not displaced, and else zero. */
  public final int ownVectorSize() {
    return vectorSize;
  }

  /** False of a displaced array. */
  public final boolean holdsOwnWithRank(int wanted) {
    return ownRank == wanted;
  }

  /** False of a displaced array. */
  public final boolean holdsOwnAtIndex(long word) {
    return Word.isIndex(word, vectorSize);
  }

  public final int rank() {
    return rank;
  }

  public final int dimension(int axis) {
    return axis == 0 ? rows : axis == 1 ? columns : dimensions[axis];
  }

  public final int[] dimensions() {
    return rank == 1 ? new int[] {size} : dimensions.clone();
  }

  /** As a list, such as "(2 3)". */
  @TruffleBoundary
  public final String writtenDimensions() {
    return Arrays.stream(dimensions())
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(" ", "(", ")"));
  }

  /** Keeps the elements in their order, as far as there is room. May collect. */
  public abstract void resize(int... dimensions);

  /**
   * Takes over the dimensions, the fill pointer and the elements or the target of a new array of
   * the same kind, which is of no more use afterwards.
   */
  public final void become(Heap heap, Indexed other) {
    for (Indexed link = other; link != null; link = link.target()) {
      if (link == this) {
        throw Fault.of("an array cannot be displaced to itself, even by way of others");
      }
    }
    heap.moveWeight(other, this);
    takeElements(other);
    replaceWords(other.words());
    noteStores(heap, 0, words().length);
    displacement = other.displacement;
    hasFillPointer = other.hasFillPointer;
    length = other.length;
    setDimensions(other.dimensions(), other.size);
    // A collector that came upon the words twice would move their cells twice.
    other.replaceWords(new long[0]);
    other.setLength(0);
  }

  /** The array that this is displaced to. */
  public final @Nullable Indexed target() {
    return displacement == null ? null : displacement.target();
  }

  /** A new vector for the same kind of element. May collect. */
  public abstract Indexed newVector(int elements);

  /** Stores the word in the elements from {@code start} up to {@code end}. */
  public abstract void fill(int start, int end, long word);

  /** Stores {@code count} elements of {@code source}, which may be this very object. */
  public final void copy(Indexed source, int sourceStart, int start, int count) {
    if (isDisplaced() || source.isDisplaced()) {
      copyDisplaced(source, sourceStart, start, count);
    } else {
      copyOwn(source, sourceStart, start, count);
    }
  }

  /** For {@link #become}: takes whatever holds the elements, if that is not the words. */
  protected void takeElements(Indexed other) {}

  /** Makes a new array, which has no elements yet, a displaced one. */
  protected final void displace(Displacement place, int[] newDimensions, int elements) {
    NONE_DISPLACED.invalidate();
    displacement = place;
    replaceWords(new long[] {place.target() == null ? Word.NIL : place.target().word()});
    setDimensions(newDimensions, elements);
  }

  /** {@link #resize} for a displaced vector, which gets elements of its own. May collect. */
  protected final void resizeDisplaced(Heap heap, int newSize) {
    Indexed resized = newVector(newSize);
    resized.copy(this, 0, 0, Math.min(size, newSize));
    if (hasFillPointer) {
      resized.setFillPointer(Math.min(length, newSize));
    }
    become(heap, resized);
  }

  /** Makes no call, which would keep compiled loops from holding any array in registers. */
  protected final long displacedElement(int index) {
    Displacement.Run run = Displacement.find(this, index, 1);
    return run.holder() instanceof LispString string
        ? Word.character(string.ownCode(run.start()))
        : run.holder().words()[run.start()];
  }

  @TruffleBoundary
  protected final void setDisplacedElement(int index, long word) {
    Displacement.Run run = Displacement.find(this, index, 1);
    run.holder().set(run.start(), word);
  }

  @TruffleBoundary
  protected final void fillDisplaced(int start, int end, long word) {
    Displacement.Run run = Displacement.find(this, start, end - start);
    run.holder().fill(run.start(), run.start() + end - start, word);
  }

  @TruffleBoundary
  private void copyDisplaced(Indexed source, int sourceStart, int start, int count) {
    if (count > 0) {
      Displacement.Run from = Displacement.find(source, sourceStart, count);
      Displacement.Run to = Displacement.find(this, start, count);
      to.holder().copyOwn(from.holder(), from.start(), to.start(), count);
    }
  }

  @TruffleBoundary
  private Fault badFillPointer(int index) {
    Fault fault = Fault.of("{} cannot have the fill pointer {}", word(), Word.fixnum(index));
    return length < 0
        ? fault.signals("SIMPLE-ERROR")
        : fault.expecting(1, "(INTEGER 0 " + size + ")");
  }

  /** {@link #copy} where neither is displaced. */
  protected void copyOwn(Indexed source, int sourceStart, int start, int count) {
    for (int i = 0; i < count; i++) {
      set(start + i, source.get(sourceStart + i));
    }
  }

  /** A fill pointer stays where it is, as far as there is room. */
  protected final void setLength(int elements) {
    rank = 1;
    rows = elements;
    ownRank = displacement == null ? 1 : -1;
    vectorSize = displacement == null ? elements : 0;
    size = elements;
    length = hasFillPointer ? Math.min(length, size) : size;
  }

  /** The same for an array of any rank, which has so many elements. */
  protected final void setDimensions(int[] newDimensions, int elements) {
    setLength(elements);
    if (newDimensions.length != 1) {
      dimensions = newDimensions.clone();
      rank = dimensions.length;
      ownRank = displacement == null ? rank : -1;
      vectorSize = 0;
      rows = rank > 0 ? dimensions[0] : 0;
      columns = rank > 1 ? dimensions[1] : 0;
      hasFillPointer = false;
      length = -1;
    }
  }
}
