package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.heap.CellSpace;
import yal.heap.Heap;
import yal.heap.HeapArray;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;

/**
 * A hash table that lists its entries in CLISP's order: the latest first, in places that are
 * reused. Its words are each entry's key, or UNBOUND if the entry is free, and its value.
 */
public final class HashTable extends HeapArray {
  public static final int MISSING = -1;

  private static final int FIRST_CAPACITY = 8;
  private static final int MAX_CAPACITY = 1 << 27;
  private static final int CELLS_PER_ENTRY = 2;
  private static final int BULK = 10;

  public final Sameness test;

  // Hints, which the standard lets a table ignore and a program read back.
  public int expectedSize;
  public long rehashSize = Word.singleFloat(2);
  public long rehashThreshold = Word.singleFloat(1);

  private final YalContext context;
  private int[] hashes = {};

  /** The next entry of the same bucket, or the next free one. */
  private int[] following = {};

  /** Twice as many as there are entries. */
  private int[] buckets = {};

  private int firstFree = MISSING;
  private int end;
  private int count;

  private HashTable(YalContext context, Sameness test) {
    this.context = context;
    this.test = test;
  }

  /** May collect. */
  @TruffleBoundary
  public static HashTable create(YalContext context, Sameness test) {
    context.heap.makeRoomFor(1 + CELLS_PER_ENTRY * FIRST_CAPACITY);
    HashTable table = context.heap.addYoung(new HashTable(context, test), 1, BULK);
    table.resize(FIRST_CAPACITY);
    return table;
  }

  public static @Nullable HashTable of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof HashTable table ? table : null;
  }

  public int count() {
    return count;
  }

  public int capacity() {
    return Math.max(expectedSize, hashes.length);
  }

  public long key(int entry) {
    return words()[2 * entry];
  }

  public long value(int entry) {
    return words()[2 * entry + 1];
  }

  public void setValue(Heap heap, int entry, long value) {
    setWord(heap, 2 * entry + 1, value);
  }

  public boolean hasEntry(long entry) {
    return entry >= 0 && entry < end && key((int) entry) != Word.UNBOUND;
  }

  public IntStream entries() {
    return IntStream.iterate(after(end), entry -> entry != MISSING, this::after);
  }

  /** The entry that is listed after {@code entry}, or {@link #MISSING}. */
  public int after(int entry) {
    int next = Math.min(entry, end) - 1;
    while (next >= 0 && key(next) == Word.UNBOUND) {
      next--;
    }
    return next;
  }

  /** Whether no other word is the same key, so that {@link #findWord} will do. */
  public boolean goesByWord(long key) {
    return Word.isSymbol(key)
        || (test != Sameness.EQUALP && (Word.isFixnum(key) || Word.isCharacter(key)));
  }

  /** {@link #find} for compiled code to inline. */
  public int findWord(long key) {
    int entry = buckets[bucketOf(Sameness.hashOfWord(key))];
    while (entry != MISSING && key(entry) != key) {
      entry = following[entry];
    }
    return entry;
  }

  /** The entry of that key, or {@link #MISSING}. */
  @TruffleBoundary
  public int find(long key) {
    return find(key, test.hash(context, key));
  }

  /** The entry of that key, which is added with the value NIL if need be. May collect. */
  @TruffleBoundary
  public int enter(long key) {
    int hash = test.hash(context, key);
    int entry = find(key, hash);
    return entry == MISSING ? add(key, hash) : entry;
  }

  @TruffleBoundary
  public void remove(int entry) {
    int bucket = bucketOf(hashes[entry]);
    if (buckets[bucket] == entry) {
      buckets[bucket] = following[entry];
    } else {
      int previous = buckets[bucket];
      while (following[previous] != entry) {
        previous = following[previous];
      }
      following[previous] = following[entry];
    }
    words()[2 * entry] = Word.UNBOUND;
    words()[2 * entry + 1] = Word.NIL;
    following[entry] = firstFree;
    firstFree = entry;
    count--;
  }

  @TruffleBoundary
  public void clear() {
    end = 0;
    count = 0;
    firstFree = MISSING;
    resize(FIRST_CAPACITY);
  }

  private int find(long key, int hash) {
    int entry = buckets[bucketOf(hash)];
    while (entry != MISSING && (hashes[entry] != hash || !test.holds(context, key, key(entry)))) {
      entry = following[entry];
    }
    return entry;
  }

  private int add(long given, int hash) {
    long key = given;
    if (count == hashes.length) {
      if (count == MAX_CAPACITY) {
        throw Fault.of("a hash table may have at most " + MAX_CAPACITY + " entries");
      }
      int held = context.stack.hold(key);
      context.stack.hold(word());
      context.heap.makeRoomFor((long) CELLS_PER_ENTRY * count);
      key = context.stack.release(held);
      resize(2 * count);
    }
    int entry = firstFree == MISSING ? end++ : firstFree;
    firstFree = firstFree == MISSING ? MISSING : following[entry];
    setWord(context.heap, 2 * entry, key);
    words()[2 * entry + 1] = Word.NIL;
    hashes[entry] = hash;
    link(entry);
    count++;
    return entry;
  }

  /** Only a table without free entries below its end is resized. */
  private void resize(int capacity) {
    long[] resized = CellSpace.newWords(2 * capacity);
    System.arraycopy(words(), 0, resized, 0, 2 * end);
    context.heap.addWeight(this, CELLS_PER_ENTRY * (capacity - hashes.length));
    replaceWords(resized);
    hashes = Arrays.copyOf(hashes, capacity);
    following = new int[capacity];
    buckets = new int[2 * capacity];
    Arrays.fill(buckets, MISSING);
    for (int entry = 0; entry < end; entry++) {
      link(entry);
    }
  }

  private void link(int entry) {
    int bucket = bucketOf(hashes[entry]);
    following[entry] = buckets[bucket];
    buckets[bucket] = entry;
  }

  private int bucketOf(int hash) {
    return hash & (buckets.length - 1);
  }
}
