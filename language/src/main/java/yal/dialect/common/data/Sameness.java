package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.builtins.lists.Equality;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Complexes;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;
import yal.values.WordStack;

/** EQ, EQL, EQUAL and EQUALP, each with a hash code that agrees with it. None allocates. */
public enum Sameness {
  EQ,
  EQL,
  EQUAL,
  EQUALP;

  private static final int PARTS_HASHED = 400;
  private static final long ZERO = Word.smallFloat(0.0);
  private static final long NEGATIVE_ZERO = Word.smallFloat(-0.0);
  private static final int MOST_PENDING = 1 << 24;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Words that differ only in these low bits get neighbouring hash codes. */
  private static final int NEIGHBOUR_BITS = 5;

  public static boolean eql(YalContext context, long a, long b) {
    return a == b
        || areZeros(a, b)
        || (Word.isLargeNumber(a) && Word.isLargeNumber(b) && context.arithmetic.areEqual(a, b))
        || (Complexes.areBoth(a, b) && context.arithmetic.haveEqualParts(a, b));
  }

  /** Arithmetic can make a negative zero, which as in CLISP is no number of its own. */
  private static boolean areZeros(long a, long b) {
    return (a ^ b) == (ZERO ^ NEGATIVE_ZERO) && (b == ZERO || b == NEGATIVE_ZERO);
  }

  public static int foldCase(int code) {
    return Character.toUpperCase(code);
  }

  public boolean holds(YalContext context, long a, long b) {
    return switch (this) {
      case EQ -> a == b;
      case EQL -> eql(context, a, b);
      case EQUAL -> Equality.holds(context, a, b);
      case EQUALP -> equalp(context, a, b);
    };
  }

  /** Scatters the words, but keeps runs of integers together, and so in one line of the cache. */
  public static int hashOfWord(long word) {
    long mixed = (word >>> NEIGHBOUR_BITS) * GOLDEN_RATIO;
    return (int) ((mixed ^ mixed >>> 19) >>> 32) + ((int) word >> 1);
  }

  public int hash(YalContext context, long word) {
    if (!hasParts(word) || this == EQ || this == EQL) {
      return hashOfAtom(context, word);
    }
    return (int) hashOfParts(context, word, PARTS_HASHED);
  }

  /** The hash code is the low half. The high half is how many parts may still be looked at. */
  private long hashOfParts(YalContext context, long word, int parts) {
    Heap heap = context.heap;
    int hash = 1;
    int left = parts;
    long rest = word;
    for (; Word.isCell(rest) && left > 0; rest = heap.cdr(rest)) {
      long part = heap.car(rest);
      long inner =
          hasParts(part)
              ? hashOfParts(context, part, left - 1)
              : withParts(left - 1, hashOfAtom(context, part));
      hash = combine(hash, (int) inner);
      left = (int) (inner >> Integer.SIZE);
    }
    StructType type = this == EQUALP ? StructType.ofStructure(heap, rest) : null;
    for (int i = 0; type != null && i < type.slots.size() && left > 0; i++) {
      long inner = hashOfParts(context, heap.slot(rest, i), left - 1);
      hash = combine(hash, (int) inner);
      left = (int) (inner >> Integer.SIZE);
    }
    boolean isHashed = type != null || Word.isCell(rest);
    return withParts(left, isHashed ? hash : combine(hash, hashOfAtom(context, rest)));
  }

  /** A complex number has none, since under EQUALP it may be the same as a real one. */
  private static boolean hasParts(long word) {
    return Word.isPointer(word) && !Word.isComplex(word);
  }

  private static long withParts(int left, int hash) {
    return (long) left << Integer.SIZE | Integer.toUnsignedLong(hash);
  }

  private static int combine(int hash, int more) {
    return (int) ((hash * GOLDEN_RATIO) >>> Integer.SIZE) + more;
  }

  private int hashOfAtom(YalContext context, long word) {
    if (this == EQUALP ? Word.isNumber(word) : this != EQ && Word.isLargeNumber(word)) {
      return hashOfNumber(context, word);
    }
    if (this != EQ && Word.isComplex(word)) {
      return hashOfComplex(context, word);
    }
    if (this == EQUALP && Word.isCharacter(word)) {
      return foldCase(Word.characterCode(word));
    }
    if (this == EQUALP && Word.isObject(word)) {
      return hashOfElements(context, word);
    }
    if (this == EQUAL && Word.isObject(word)) {
      HeapObject object = context.heap.object(word);
      if (object instanceof LispString string) {
        return hashOfWord(2L * string.hashOfCharacters());
      }
      if (object instanceof Pathname
          || (object instanceof LispArray array && array.isBitVector())) {
        return hashOfWord(2L * object.hashCode());
      }
    }
    return hashOfWord(
        Word.isPointer(word)
            ? 2L * context.identities.of(word)
            : word == NEGATIVE_ZERO ? ZERO : word);
  }

  @TruffleBoundary
  private int hashOfComplex(YalContext context, long complex) {
    Complexes complexes = context.arithmetic.complexes;
    long imaginary = complexes.imaginaryPart(complex);
    int hash = hashOfAtom(context, complexes.realPart(complex));
    return complexes.isZero(imaginary) ? hash : combine(hash, hashOfAtom(context, imaginary));
  }

  /** Under EQUALP a float is the same key as the integer of its value. */
  private int hashOfNumber(YalContext context, long number) {
    if (this != EQUALP && context.numbers.isInteger(number)) {
      return hashOfWord(2L * context.numbers.toInteger(number).hashCode());
    }
    long bits = Double.doubleToRawLongBits(context.numbers.toDouble(number) + 0.0);
    return hashOfWord(bits ^ bits >>> Integer.SIZE);
  }

  private int hashOfElements(YalContext context, long word) {
    Indexed array = Indexed.of(context.heap, word);
    int hash = 0;
    for (int i = 0; array != null && i < Math.min(PARTS_HASHED, countOf(array)); i++) {
      long element = array.get(i);
      hash =
          combine(
              hash, hasParts(element) || Word.isObject(element) ? 0 : hashOfAtom(context, element));
    }
    return hash;
  }

  private static boolean equalp(YalContext context, long first, long second) {
    WordStack pending = new WordStack();
    boolean same = compareOrPutOff(context, first, second, pending);
    while (same && !pending.isEmpty()) {
      if (pending.size() > MOST_PENDING) {
        throw Fault.of("{} is circular or too deep for EQUALP", first).signals("SIMPLE-ERROR");
      }
      context.interrupts.poll();
      same = compareParts(context, pending.pop(), pending.pop(), pending);
    }
    return same;
  }

  private static boolean compareOrPutOff(YalContext context, long a, long b, WordStack pending) {
    if (a == b) {
      return true;
    }
    if (Word.isNumber(a) && Word.isNumber(b)) {
      return context.arithmetic.compare(a, b) == 0;
    }
    if (Word.eitherIsComplex(a, b)) {
      return Complexes.isRealOrComplex(a)
          && Complexes.isRealOrComplex(b)
          && context.arithmetic.haveSameValue(a, b);
    }
    if (Word.isCharacter(a) && Word.isCharacter(b)) {
      return foldCase(Word.characterCode(a)) == foldCase(Word.characterCode(b));
    }
    pending.push(a);
    pending.push(b);
    return (Word.isPointer(a) && Word.isPointer(b)) || (Word.isObject(a) && Word.isObject(b));
  }

  private static boolean compareParts(YalContext context, long a, long b, WordStack pending) {
    Heap heap = context.heap;
    if (Word.isCell(a)) {
      return Word.isCell(b)
          && compareOrPutOff(context, heap.cdr(a), heap.cdr(b), pending)
          && compareOrPutOff(context, heap.car(a), heap.car(b), pending);
    }
    if (Word.isRecord(a)) {
      StructType type = StructType.ofStructure(heap, a);
      boolean same = type != null && type.equals(StructType.of(heap, b));
      for (int i = 0; type != null && same && i < type.slots.size(); i++) {
        same = compareOrPutOff(context, heap.slot(a, i), heap.slot(b, i), pending);
      }
      return same;
    }
    if (heap.object(a) instanceof HashTable x && heap.object(b) instanceof HashTable y) {
      return x.test == y.test
          && x.count() == y.count()
          && x.entries()
              .allMatch(
                  entry -> {
                    int other = y.find(x.key(entry));
                    return other != HashTable.MISSING
                        && compareOrPutOff(context, x.value(entry), y.value(other), pending);
                  });
    }
    if (heap.object(a) instanceof Pathname path) {
      return path.equals(heap.object(b));
    }
    if (!(heap.object(a) instanceof Indexed x && heap.object(b) instanceof Indexed y)) {
      return false;
    }
    boolean same = x.rank() == y.rank() && x.length() == y.length();
    for (int axis = 0; same && x.length() < 0 && axis < x.rank(); axis++) {
      same = x.dimension(axis) == y.dimension(axis);
    }
    for (int i = 0; same && i < countOf(x); i++) {
      same = compareOrPutOff(context, x.get(i), y.get(i), pending);
    }
    return same;
  }

  private static int countOf(Indexed array) {
    return array.length() < 0 ? array.size() : array.length();
  }
}
