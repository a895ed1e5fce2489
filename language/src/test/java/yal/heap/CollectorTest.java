package yal.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import yal.heap.gc.CollectorKind;
import yal.heap.gc.Sizing;

/** Drives the heap at random beside a model made of Java objects. */
class CollectorTest {
  private static final int ROOTS = 12;
  private static final int LIMIT = 3000;

  private static Heap heap(CollectorKind kind, Sizing sizing) {
    return new Heap(
        (space, roots) -> kind.create(space, roots, sizing), sizing.limit(), sizing.stress());
  }

  @Property(seed = "1970", tries = 150)
  void exactlyTheReachableCellsSurviveUnchanged(
      @ForAll long seed,
      @ForAll CollectorKind kind,
      @ForAll boolean stress,
      @ForAll boolean small,
      @ForAll boolean frugal) {
    Random random = new Random(seed);
    Heap heap = heap(kind, new Sizing(LIMIT, stress, small, frugal));
    ValueStack stack = heap.stack();
    Object[] model = new Object[ROOTS];
    for (int i = 0; i < ROOTS; i++) {
      model[i] = (long) i;
      stack.hold(Word.fixnum(i));
    }
    for (int step = 0; step < (stress ? 2000 : 40_000); step++) {
      int a = random.nextInt(ROOTS);
      int b = random.nextInt(ROOTS);
      int half = random.nextInt(2);
      int action = random.nextInt(10);
      if (action < 4) {
        int c = random.nextInt(ROOTS);
        stack.set(c, heap.cons(stack.get(a), stack.get(b)));
        model[c] = new Object[] {model[a], model[b]};
      } else if (action < 7 || !(model[a] instanceof Object[] cell)) {
        stack.set(a, Word.fixnum(step));
        model[a] = (long) step;
      } else if (action == 7) {
        stack.set(b, half == 0 ? heap.car(stack.get(a)) : heap.cdr(stack.get(a)));
        model[b] = cell[half];
      } else if (half == 0) {
        heap.replaceCar(stack.get(a), stack.get(b));
        cell[0] = model[b];
      } else {
        heap.replaceCdr(stack.get(a), stack.get(b));
        cell[1] = model[b];
      }
      if (step % 500 == 0) {
        compare(heap, model);
      }
    }
    assertThat(heap.statistics().collections()).isGreaterThan(3);
    assertThat(LIMIT - heap.collect()).isEqualTo(compare(heap, model));
  }

  @Property
  void noCollectorRecursesOnTheJavaStack(@ForAll CollectorKind kind, @ForAll boolean byCar)
      throws Exception {
    int length = 10_000_000;
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              Heap heap = heap(kind, new Sizing(length + 1000, false, false, true));
              int list = heap.stack().hold(Word.fixnum(0));
              for (int i = 0; i < length; i++) {
                long rest = heap.stack().get(list);
                heap.stack()
                    .set(
                        list,
                        byCar ? heap.cons(rest, Word.fixnum(i)) : heap.cons(Word.fixnum(i), rest));
              }
              assertThat(heap.collect()).isEqualTo(1000);
              int found = 0;
              for (long rest = heap.stack().get(list); Word.isCell(rest); found++) {
                rest = byCar ? heap.car(rest) : heap.cdr(rest);
              }
              heap.stack().release(list);
              assertThat(heap.collect()).isEqualTo(length + 1000);
              return found;
            });
    new Thread(null, task, "small", 256 << 10).start();
    assertThat(task.get()).isEqualTo(length);
  }

  @Example
  void countsFreeAListAndLeaveACycleToTheBackupTrace() {
    Heap heap = heap(CollectorKind.REFCOUNT, new Sizing(LIMIT, false, false, true));
    long last = heap.cons(Word.fixnum(1), Word.fixnum(0));
    heap.replaceCdr(last, heap.cons(Word.fixnum(2), heap.cons(Word.fixnum(3), last)));
    for (int i = 0; i < 10 * LIMIT; i++) {
      heap.cons(Word.fixnum(i), heap.cons(Word.fixnum(i), Word.fixnum(0)));
    }
    assertThat(heap.statistics().collections()).isGreaterThan(10);
    assertThat(heap.collectorReport()).singleElement().asString().endsWith(": 0");
    assertThat(heap.collect()).isEqualTo(LIMIT);
    assertThat(heap.collectorReport()).singleElement().asString().endsWith(": 3");
  }

  @Example
  void theRealtimeCollectorWorksInSmallSteps() {
    Heap heap = heap(CollectorKind.REALTIME, new Sizing(1_000_000, false, false, true));
    int[] eventsInPause = {0, 0};
    heap.setWatcher(
        new HeapWatcher() {
          @Override
          public void note(Event event, int address, int other) {
            eventsInPause[0]++;
          }

          @Override
          public void phase(String caption) {}

          @Override
          public void resume() {
            eventsInPause[1] = Math.max(eventsInPause[1], eventsInPause[0]);
          }
        });
    int list = heap.stack().hold(Word.fixnum(0));
    for (int i = 0; i < 3_000_000; i++) {
      eventsInPause[0] = 0;
      long cell = heap.cons(Word.fixnum(i), heap.stack().get(list));
      heap.stack().set(list, i < 400_000 ? cell : heap.stack().get(list));
    }
    assertThat(heap.statistics().collections()).isGreaterThan(3);
    assertThat(eventsInPause[1]).isBetween(1, 15_000);
  }

  @Example
  void onlyAFrugalHeapTakesItsNurseryInSteps() {
    assertThat(sizesWhileFilling(false)).containsExactly(64, 1 << 20);
    assertThat(sizesWhileFilling(true)).containsExactly(1 << 10, 1 << 13, 1 << 16, 1 << 20);
  }

  private static List<Integer> sizesWhileFilling(boolean frugal) {
    Heap heap = heap(CollectorKind.COPYING, new Sizing(10_000_000, false, false, frugal));
    Set<Integer> sizes = new LinkedHashSet<>();
    for (int i = 0; i < 200_000; i++) {
      sizes.add(heap.pathLimit());
      heap.cons(Word.fixnum(i), Word.fixnum(i));
    }
    assertThat(heap.statistics().collections()).isZero();
    return List.copyOf(sizes);
  }

  @Example
  void stressCatchesAWordThatWasNotHeld() {
    Heap heap = heap(CollectorKind.COPYING, new Sizing(LIMIT, true, false, true));
    long forgotten = heap.cons(Word.fixnum(1), Word.fixnum(2));
    heap.cons(Word.fixnum(3), Word.fixnum(4));
    assertThatThrownBy(() -> heap.car(forgotten)).hasMessageContaining("freed");
  }

  /** Checks that the heap has the model's shape, and returns the number of cells in it. */
  private static int compare(Heap heap, Object[] roots) {
    IdentityHashMap<Object, Long> seen = new IdentityHashMap<>();
    ArrayDeque<Map.Entry<Object, Long>> pending = new ArrayDeque<>();
    for (int i = 0; i < ROOTS; i++) {
      pending.add(Map.entry(roots[i], heap.stack().get(i)));
    }
    while (!pending.isEmpty()) {
      Map.Entry<Object, Long> next = pending.pop();
      long word = next.getValue();
      if (!(next.getKey() instanceof Object[] cell)) {
        assertThat(word).isEqualTo(Word.fixnum((Long) next.getKey()));
      } else if (seen.putIfAbsent(cell, word) == null) {
        pending.add(Map.entry(cell[0], heap.car(word)));
        pending.add(Map.entry(cell[1], heap.cdr(word)));
      } else {
        assertThat(word).isEqualTo(seen.get(cell));
      }
    }
    return seen.size();
  }
}
