package yal.heap;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The side table of {@link HeapObject}s, which a full collection marks and sweeps. A minor one does
 * the same for the young objects alone.
 */
final class ObjectTable {
  /** So much bulk is free, which lets a heap of a few hundred cells hold a program. */
  static final long FREE_BULK = 250_000;

  private @Nullable HeapObject[] objects = new HeapObject[1024];
  private final ArrayDeque<HeapObject> unscanned = new ArrayDeque<>();
  private int end;
  private long weight;
  private long bulk;

  /** The unused indexes below the end. Both arrays are as long as the table. */
  private int[] free = new int[objects.length];

  private int freeCount;
  private int[] young = new int[objects.length];
  private int youngCount;

  HeapObject get(int index) {
    return Objects.requireNonNull(objects[index]);
  }

  void add(HeapObject object) {
    int index = freeCount > 0 ? free[--freeCount] : end++;
    if (index == objects.length) {
      grow();
    }
    objects[index] = object;
    object.index = index;
  }

  void addYoung(HeapObject object) {
    add(object);
    object.isYoung = true;
    young[youngCount++] = object.index;
  }

  void addWeight(HeapObject object, int cells) {
    object.weight += cells;
    weight += cells;
  }

  void addBulk(HeapObject object, int cells) {
    object.bulk += cells;
    bulk += cells;
  }

  /** What all the objects count for, in cells. */
  long weight() {
    return weight + Math.max(0, bulk - FREE_BULK);
  }

  void mark(int index) {
    HeapObject object = get(index);
    if (!object.marked) {
      object.marked = true;
      unscanned.add(object);
    }
  }

  void markIfYoung(int index) {
    if (get(index).isYoung) {
      mark(index);
    }
  }

  /** Traces the objects marked since the last call, and says whether there were any. */
  boolean scanMarked(Tracer tracer) {
    boolean any = !unscanned.isEmpty();
    while (!unscanned.isEmpty()) {
      unscanned.removeLast().trace(tracer);
    }
    return any;
  }

  /** Has the marked objects traced once more. */
  void rescanMarked() {
    unscanned.clear();
    for (int index = 0; index < end; index++) {
      HeapObject object = objects[index];
      if (object != null && object.marked) {
        unscanned.add(object);
      }
    }
  }

  void unmark() {
    unscanned.clear();
    forEach(object -> object.marked = false);
  }

  void traceEach(Tracer tracer) {
    forEach(object -> object.trace(tracer));
  }

  /** One more than the highest index in use. */
  int extent() {
    return end;
  }

  void sweep() {
    freeCount = 0;
    youngCount = 0;
    for (int index = end - 1; index >= 0; index--) {
      if (survives(index)) {
        continue;
      }
      if (index == end - 1) {
        end--;
      } else {
        free[freeCount++] = index;
      }
    }
  }

  /** The young objects that have been marked are old from now on. */
  void sweepYoung() {
    while (youngCount > 0) {
      int index = young[--youngCount];
      if (!survives(index)) {
        free[freeCount++] = index;
      }
    }
  }

  void forEach(Consumer<HeapObject> action) {
    for (int index = 0; index < end; index++) {
      HeapObject object = objects[index];
      if (object != null) {
        action.accept(object);
      }
    }
  }

  /** Takes the object's mark off, or frees it if it has none. */
  private boolean survives(int index) {
    HeapObject object = objects[index];
    if (object == null) {
      return false;
    }
    if (object.marked) {
      object.marked = false;
      object.isYoung = false;
      return true;
    }
    weight -= object.weight;
    bulk -= object.bulk;
    objects[index] = null;
    return false;
  }

  private void grow() {
    objects = Arrays.copyOf(objects, 2 * objects.length);
    free = new int[objects.length];
    young = Arrays.copyOf(young, objects.length);
  }
}
