package yal.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;

/** A string. Only the common dialect changes its characters, or gives it a fill pointer. */
public final class LispString extends Indexed {
  public static final int MAX_LENGTH = MAX_SIZE;

  private static final int BULK = 4;
  private static final int LAST_NARROW = 0xFF;
  private static final byte[] NO_BYTES = {};

  private final Heap heap;

  /** The codes, as long as all are of Latin-1. Otherwise this is empty, and they are in wide. */
  private byte[] narrow;

  private int @Nullable [] wide;

  /** The characters as Java has them. Null from a change until it is asked for. */
  private @Nullable String text;

  private LispString(Heap heap, byte[] narrow) {
    this.heap = heap;
    this.narrow = narrow;
    setLength(narrow.length);
  }

  /** Makes a string. May collect. */
  @TruffleBoundary
  public static long create(Heap heap, String text) {
    boolean isNarrow = true;
    for (int i = 0; i < text.length() && isNarrow; i++) {
      isNarrow = text.charAt(i) <= LAST_NARROW;
    }
    if (isNarrow) {
      makeRoom(heap, text.length());
      return enter(heap, text.getBytes(StandardCharsets.ISO_8859_1)).word();
    }
    LispString string = blank(heap, text.codePointCount(0, text.length()));
    for (int i = 0, offset = 0; i < string.size(); i++) {
      string.setCode(i, text.codePointAt(offset));
      offset += Character.charCount(string.code(i));
    }
    return string.word();
  }

  /** A string of null characters. May collect. */
  @TruffleBoundary
  public static LispString blank(Heap heap, int length) {
    makeRoom(heap, length);
    return enter(heap, new byte[length]);
  }

  /** A string whose characters are in another array, which the caller holds. May collect. */
  public static LispString displaced(Heap heap, Displacement place, int length) {
    requireLength(length);
    LispString string = blank(heap, 0);
    string.displace(place, new int[] {length}, length);
    return string;
  }

  /** Asks the heap first, so that Java's memory is not spent on a refused result. May collect. */
  public static void makeRoom(Heap heap, long length) {
    requireLength(length);
    heap.makeRoomFor(weight(length));
  }

  public static void requireLength(long length) {
    if (length > MAX_LENGTH) {
      throw Fault.of("a string may have at most " + MAX_LENGTH + " characters");
    }
  }

  /** What a string of {@code length} characters counts for, in cells. A wide one counts twice. */
  public static int weight(long length) {
    return (int) Math.min(Integer.MAX_VALUE, 2 + length * Character.BYTES / Heap.CELL_BYTES);
  }

  public static @Nullable LispString of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof LispString string ? string : null;
  }

  public static boolean is(Heap heap, long word) {
    return of(heap, word) != null;
  }

  /** The characters of {@code word}, or null if it is no string. */
  public static @Nullable String text(Heap heap, long word) {
    LispString string = of(heap, word);
    return string == null ? null : string.text();
  }

  /** The same, but null too for a string whose characters cannot be read. */
  public static @Nullable String intactText(Heap heap, long word) {
    LispString string = of(heap, word);
    return string == null || !string.isIntact() ? null : string.text();
  }

  /** The code of {@code word}, which must be a character. */
  public static int codeOf(long word) {
    if (!Word.isCharacter(word)) {
      throw Fault.of("{} is not a character", word).expecting("CHARACTER");
    }
    return Word.characterCode(word);
  }

  public int code(int index) {
    return isDisplaced() ? Word.characterCode(displacedElement(index)) : ownCode(index);
  }

  /** For a string that is not displaced. */
  public int ownCode(int index) {
    byte[] bytes = narrow;
    return CompilerDirectives.injectBranchProbability(
            CompilerDirectives.FASTPATH_PROBABILITY,
            Integer.compareUnsigned(index, bytes.length) < 0)
        ? Byte.toUnsignedInt(bytes[index])
        : Objects.requireNonNull(wide)[index];
  }

  public void setCode(int index, int code) {
    if (isDisplaced()) {
      setDisplacedElement(index, Word.character(code));
    } else {
      setOwnCode(index, code);
    }
  }

  /** For a string that is not displaced. */
  public void setOwnCode(int index, int code) {
    text = null;
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.FASTPATH_PROBABILITY,
        code <= LAST_NARROW && Integer.compareUnsigned(index, narrow.length) < 0)) {
      narrow[index] = (byte) code;
    } else {
      setWide(index, code);
    }
  }

  /** The characters up to the fill pointer. It is the same object until they change. */
  @TruffleBoundary
  public String text() {
    if (text == null || hasFillPointer() || isDisplaced()) {
      text = text(0, length());
    }
    return text;
  }

  /** Whether nothing has changed since {@link #text()} gave this very object. */
  @SuppressWarnings("ReferenceEquality")
  boolean isStill(String given) {
    return text == given && !isDisplaced();
  }

  @TruffleBoundary
  public String text(int start, int end) {
    if (isDisplaced()) {
      int[] codes = new int[end - start];
      Arrays.setAll(codes, i -> code(start + i));
      return new String(codes, 0, codes.length);
    }
    return wide == null
        ? new String(narrow, start, end - start, StandardCharsets.ISO_8859_1)
        : new String(wide, start, end - start);
  }

  /** How many of the next {@code count} characters are the same in both strings. */
  @TruffleBoundary
  public int agreement(int start, LispString other, int otherStart, int count) {
    int same = 0;
    if (wide == null && other.wide == null && !isDisplaced() && !other.isDisplaced()) {
      while (same < count && narrow[start + same] == other.narrow[otherStart + same]) {
        same++;
      }
    } else {
      while (same < count && code(start + same) == other.code(otherStart + same)) {
        same++;
      }
    }
    return same;
  }

  public boolean hasSameCharacters(LispString other) {
    return length() == other.length() && agreement(0, other, 0, length()) == length();
  }

  /** The same for strings that have the same characters. */
  @TruffleBoundary
  public int hashOfCharacters() {
    int hash = 0;
    for (int i = 0; i < length(); i++) {
      hash = 257 * hash + code(i);
    }
    return hash;
  }

  @Override
  public long get(int index) {
    return Word.character(code(index));
  }

  @Override
  public void set(int index, long word) {
    setCode(index, codeOf(word));
  }

  @Override
  @TruffleBoundary
  public void resize(int... newDimensions) {
    if (newDimensions.length != 1) {
      throw Fault.of("{} has one dimension, and cannot get more or fewer", word());
    }
    int newSize = newDimensions[0];
    if (isDisplaced()) {
      resizeDisplaced(heap, newSize);
      return;
    }
    requireLength(newSize);
    int added = (weight(newSize) - weight(size())) * (wide == null ? 1 : 2);
    heap.makeRoomFor(Math.max(0, added));
    heap.addWeight(this, added);
    if (wide == null) {
      narrow = Arrays.copyOf(narrow, newSize);
    } else {
      wide = Arrays.copyOf(wide, newSize);
    }
    text = null;
    setLength(newSize);
  }

  @Override
  public LispString newVector(int elements) {
    return isDisplaced() && holdsNothing()
        ? displaced(heap, Displacement.NOWHERE, elements)
        : blank(heap, elements);
  }

  @Override
  @TruffleBoundary
  public void fill(int start, int end, long word) {
    if (start < end && isDisplaced()) {
      fillDisplaced(start, end, word);
    } else if (start < end) {
      set(start, word);
      if (wide == null) {
        Arrays.fill(narrow, start, end, narrow[start]);
      } else {
        Arrays.fill(wide, start, end, wide[start]);
      }
    }
  }

  @Override
  @TruffleBoundary
  protected void takeElements(Indexed other) {
    narrow = ((LispString) other).narrow;
    wide = ((LispString) other).wide;
    text = null;
  }

  @Override
  @TruffleBoundary
  protected void copyOwn(Indexed source, int sourceStart, int start, int count) {
    text = null;
    if (source instanceof LispString other && wide == null && other.wide == null) {
      System.arraycopy(other.narrow, sourceStart, narrow, start, count);
    } else if (source instanceof LispString other && wide != null && other.wide != null) {
      System.arraycopy(other.wide, sourceStart, wide, start, count);
    } else {
      super.copyOwn(source, sourceStart, start, count);
    }
  }

  /** How one is printed that is not intact. */
  @Override
  public String toString() {
    return "ARRAY " + (holdsNothing() ? "NIL " : "CHARACTER ") + writtenDimensions();
  }

  private static LispString enter(Heap heap, byte[] codes) {
    return heap.addYoung(new LispString(heap, codes), weight(codes.length), BULK);
  }

  @TruffleBoundary
  private void setWide(int index, int code) {
    if (wide == null) {
      wide = new int[narrow.length];
      for (int i = 0; i < narrow.length; i++) {
        wide[i] = Byte.toUnsignedInt(narrow[i]);
      }
      heap.addWeight(this, weight(narrow.length) - weight(0));
      narrow = NO_BYTES;
    }
    wide[index] = code;
  }
}
