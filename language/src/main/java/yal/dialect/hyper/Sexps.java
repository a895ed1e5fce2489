package yal.dialect.hyper;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.CellSpace;
import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.ValueStack;
import yal.heap.Word;

/**
 * The monocopy heap. A sexp is 0, or a pointer to the one cell that has its halves, with the atom
 * bit in the pointer. A natural number {@code [n . n]} needs no cell, and is a small integer.
 *
 * <p>No cell moves, so a word is good for as long as something keeps it alive.
 */
public final class Sexps implements RootSet {
  public static final long ZERO = Word.fixnum(0);
  public static final long ONE = Word.fixnum(1);
  static final long LARGEST_NATURAL = Long.MAX_VALUE / 2;
  private static final int SMALLEST_TABLE = 64;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Heap heap;
  private final ValueStack stack;

  /** Every cell, by its halves, with open addressing. It keeps none alive. */
  private long[] table = new long[SMALLEST_TABLE];

  private int count;

  Sexps(Heap heap) {
    this.heap = heap;
    stack = heap.stack();
    heap.addRootSet(this);
  }

  /** Whether the root is black. */
  public static boolean isAtom(long sexp) {
    return Word.isFixnum(sexp) ? sexp != ZERO : Word.isRecord(sexp);
  }

  public long car(long sexp) {
    return Word.isFixnum(sexp) ? predecessor(sexp) : heap.car(sexp);
  }

  public long cdr(long sexp) {
    return Word.isFixnum(sexp) ? predecessor(sexp) : heap.cdr(sexp);
  }

  /** {@code snoc} if {@code isAtom}, else {@code cons}. The stack's top must be up to date. */
  public long pair(boolean isAtom, long car, long cdr) {
    if (car == cdr
        && (isAtom ? Word.isFixnum(car) && car != Word.fixnum(LARGEST_NATURAL) : car == ZERO)) {
      return isAtom ? car + ONE : ZERO;
    }
    return isAtom ? Word.record(cellOf(car, cdr)) : cellOf(car, cdr);
  }

  /** Section 9's, on arguments that something keeps alive. */
  @TruffleBoundary
  long subst(long x, long p, long b) {
    if (p == ZERO) {
      return b;
    }
    if (isAtom(p)) {
      return point(x, car(p));
    }
    int car = stack.hold(subst(x, car(p), car(b)));
    long cdr = subst(x, cdr(p), cdr(b));
    return pair(isAtom(b), stack.release(car), cdr);
  }

  long point(long x, long q) {
    long part = x;
    long way = q;
    for (; way != ZERO && !isAtom(way); way = cdr(way) == ZERO ? car(way) : cdr(way)) {
      part = cdr(way) == ZERO ? car(part) : cdr(part);
    }
    return way == ZERO ? ZERO : part;
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    count = 0;
    for (int place = 0; place < table.length; place++) {
      boolean isAlive = table[place] != ZERO && tracer.survivor(table[place]) != Word.UNBOUND;
      table[place] = isAlive ? table[place] : ZERO;
      count += isAlive ? 1 : 0;
    }
    rehash(
        count < table.length / 64 && table.length > SMALLEST_TABLE
            ? table.length / 2
            : table.length);
  }

  private static long predecessor(long natural) {
    return natural == ZERO ? ZERO : natural - ONE;
  }

  @TruffleBoundary
  private long cellOf(long car, long cdr) {
    long known = table[placeOf(car, cdr)];
    if (known != ZERO) {
      return known;
    }
    if (2 * count >= table.length) {
      rehash(2 * table.length);
    }
    long cell = heap.cons(car, cdr);
    table[placeOf(car, cdr)] = cell;
    count++;
    return cell;
  }

  private int placeOf(long car, long cdr) {
    long hash = (Long.rotateLeft(car * GOLDEN_RATIO, 27) + cdr) * GOLDEN_RATIO;
    int place = (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
    while (table[place] != ZERO
        && (heap.car(table[place]) != car || heap.cdr(table[place]) != cdr)) {
      place = (place + 1) & (table.length - 1);
    }
    return place;
  }

  private void rehash(int length) {
    long[] old = table;
    table = CellSpace.newWords(length);
    for (long cell : old) {
      if (cell != ZERO) {
        table[placeOf(heap.car(cell), heap.cdr(cell))] = cell;
      }
    }
  }
}
