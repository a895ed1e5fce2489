package yal.common.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import yal.heap.HeapObject;
import yal.heap.RefArray;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.runtime.Fault;
import yal.runtime.Machine;

/**
 * A hash table that lists its entries in CLISP's order: the latest first, in places that are
 * reused.
 */
public final class HashTable extends HeapObject {
  public static final int MISSING = -1;
  private static final int FIRST_CAPACITY = 8;
  private static final int MAX_CAPACITY = 1 << 27;
  private static final int CELLS_PER_ENTRY = 2;
  private static final int BULK = 10;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  public final Sameness test;
  private final Machine machine;

  /** Each entry's key, or UNBOUND if it is free, and its value. */
  private RefArray words;

  private int[] hashes = {};

  /** The next entry of the same bucket, or the next free one. */
  private int[] following = {};

  private int[] buckets = {};
  private int firstFree = MISSING;
  private int end;
  private int count;

  private HashTable(Machine machine, Sameness test) {
    this.machine = machine;
    this.test = test;
    words = machine.heap.refs(0);
  }

  /** May collect. */
  public static long create(Machine machine, Sameness test) {
    machine.heap.makeRoomFor(1 + CELLS_PER_ENTRY * FIRST_CAPACITY);
    HashTable table = machine.heap.add(new HashTable(machine, test), 1);
    machine.heap.addBulk(table, BULK);
    table.resize(FIRST_CAPACITY);
    return table.word();
  }

  public int count() {
    return count;
  }

  public long key(int entry) {
    return words.get(2 * entry);
  }

  public long value(int entry) {
    return words.get(2 * entry + 1);
  }

  public IntStream entries() {
    return IntStream.iterate(end - 1, entry -> entry >= 0, entry -> entry - 1)
        .filter(entry -> key(entry) != Word.UNBOUND);
  }

  /** The entry that is listed after {@code entry}, or {@link #MISSING}. */
  public int after(int entry) {
    int next = Math.min(entry, end) - 1;
    while (next >= 0 && key(next) == Word.UNBOUND) {
      next--;
    }
    return next;
  }

  /** The entry of that key, or {@link #MISSING}. */
  public int find(long key) {
    return find(key, test.hash(machine, key));
  }

  /** Makes sure that {@link #put} has room. May collect. */
  public void makeRoom() {
    if (count == hashes.length) {
      if (count == MAX_CAPACITY) {
        throw Fault.of("a hash table may have at most " + MAX_CAPACITY + " entries");
      }
      machine.heap.makeRoomFor((long) CELLS_PER_ENTRY * count);
      resize(2 * count);
    }
  }

  public void put(long key, long value) {
    int hash = test.hash(machine, key);
    int entry = find(key, hash);
    if (entry == MISSING) {
      entry = firstFree == MISSING ? end++ : firstFree;
      firstFree = firstFree == MISSING ? MISSING : following[entry];
      words.set(2 * entry, key);
      hashes[entry] = hash;
      link(entry);
      count++;
    }
    words.set(2 * entry + 1, value);
  }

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
    words.set(2 * entry, Word.UNBOUND);
    words.set(2 * entry + 1, Word.NIL);
    following[entry] = firstFree;
    firstFree = entry;
    count--;
  }

  public void clear() {
    end = 0;
    count = 0;
    firstFree = MISSING;
    resize(FIRST_CAPACITY);
  }

  @Override
  protected void trace(Tracer tracer) {
    words.trace(tracer);
  }

  private int find(long key, int hash) {
    int entry = buckets[bucketOf(hash)];
    while (entry != MISSING && (hashes[entry] != hash || !test.holds(machine, key, key(entry)))) {
      entry = following[entry];
    }
    return entry;
  }

  /** Only a table without free entries below its end is resized. */
  private void resize(int capacity) {
    RefArray resized = machine.heap.refs(2 * capacity);
    for (int i = 0; i < 2 * end; i++) {
      resized.set(i, words.get(i));
    }
    machine.heap.addWeight(this, CELLS_PER_ENTRY * (capacity - hashes.length));
    words = resized;
    hashes = Arrays.copyOf(hashes, capacity);
    following = new int[capacity];
    buckets = new int[capacity];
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
    return (hash * GOLDEN_RATIO) >>> (Integer.numberOfLeadingZeros(buckets.length) + 1);
  }
}
