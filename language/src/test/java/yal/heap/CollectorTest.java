package yal.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import yal.heap.gc.CopyingCollector;

/** Drives the heap at random beside a model made of Java objects. */
class CollectorTest {
  private static final int ROOTS = 12;
  private static final int LIMIT = 3000;

  private static Heap heap(boolean stress) {
    return new Heap(
        (space, roots) -> new CopyingCollector(space, roots, LIMIT, stress), LIMIT, stress);
  }

  @Property(seed = "1970", tries = 40)
  void exactlyTheReachableCellsSurviveUnchanged(@ForAll long seed, @ForAll boolean stress) {
    Random random = new Random(seed);
    Heap heap = heap(stress);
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

  @Example
  void stressCatchesAWordThatWasNotHeld() {
    Heap heap = heap(true);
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
