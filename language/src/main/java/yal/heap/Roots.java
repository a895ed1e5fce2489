package yal.heap;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;

/** Everything outside the cells that refers to them: a collector's starting points. */
public final class Roots {
  final ValueStack stack = new ValueStack();
  final ObjectTable objects = new ObjectTable();
  final List<RootSet> sets = new ArrayList<>();
  private final List<Ref> recentRefs = new ArrayList<>();
  private final List<HeapArray.Card> recentCards = new ArrayList<>();

  Roots() {}

  /** How many roots even the cheapest collection has to look at. */
  public int stackSize() {
    return stack.top();
  }

  /** About how many {@link #traceDirect} has to. */
  public int count() {
    // The weight stands for the elements of arrays.
    return stack.top() + objects.extent() + (int) (objects.weight() / 4);
  }

  /** For the tracer of a full collection to call with each word that is no cell. */
  public void markObject(long word) {
    if (Word.isInTable(word)) {
      objects.mark(Word.index(word));
    }
  }

  /** For the tracer of a minor collection to call with each word that is no cell. */
  public void markYoungObject(long word) {
    if (Word.isObjectOrLargeNumber(word)) {
      objects.markIfYoung(Word.index(word));
    }
  }

  /** Traces what is alive of all that is new since the last collection, and frees other objects. */
  public void traceRecent(Tracer tracer) {
    stack.trace(tracer);
    for (Ref ref : recentRefs) {
      ref.trace(tracer);
    }
    for (HeapArray.Card card : recentCards) {
      card.trace(tracer);
    }
    for (RootSet set : sets) {
      set.traceRecent(tracer);
    }
    do {
      tracer.drain();
    } while (objects.scanMarked(tracer));
    finish(tracer, false);
    objects.sweepYoung();
  }

  /** Traces all that is alive, and frees the objects that are not. */
  public void traceAll(Tracer tracer) {
    traceReachable(tracer);
    finish(tracer, true);
    objects.sweep();
  }

  /** Traces all that is alive, and changes nothing. */
  public void survey(Tracer tracer) {
    traceReachable(tracer);
    objects.unmark();
  }

  /** Shows the tracer every word outside the cells, in live objects and dead ones alike. */
  public void traceDirect(Tracer tracer) {
    beginTracing(tracer);
    objects.traceEach(tracer);
  }

  /** Ends a collection that began with {@link #traceDirect}. */
  public void finishWithoutObjects(Tracer tracer) {
    finish(tracer, false);
  }

  /** Traces the stack and the root sets, and nothing that they lead to. */
  public void beginTracing(Tracer tracer) {
    stack.trace(tracer);
    for (RootSet set : sets) {
      set.traceRoots(tracer);
    }
  }

  /** Traces the objects that have been marked since the last call, and says if there were any. */
  public boolean traceMarkedObjects(Tracer tracer) {
    return objects.scanMarked(tracer);
  }

  /**
   * {@link #traceAll} after the program has run on, and may have changed objects already traced.
   */
  public void finishTracing(Tracer tracer) {
    objects.rescanMarked();
    traceAll(tracer);
  }

  public void abandonTracing() {
    objects.unmark();
  }

  void beforeFullCollection() {
    for (RootSet set : sets) {
      set.beforeFullCollection();
    }
  }

  boolean releaseMore() {
    return sets.stream().anyMatch(RootSet::releaseMore);
  }

  @TruffleBoundary
  void remember(Ref ref) {
    recentRefs.add(ref);
  }

  void remember(HeapArray.Card card) {
    recentCards.add(card);
  }

  private void traceReachable(Tracer tracer) {
    beginTracing(tracer);
    do {
      do {
        tracer.drain();
      } while (objects.scanMarked(tracer));
      for (RootSet set : sets) {
        set.traceDependents(tracer);
      }
    } while (objects.scanMarked(tracer));
  }

  private void finish(Tracer tracer, boolean full) {
    for (Ref ref : recentRefs) {
      ref.settle();
    }
    recentRefs.clear();
    for (HeapArray.Card card : recentCards) {
      card.forget();
    }
    recentCards.clear();
    for (RootSet set : sets) {
      set.afterTracing(tracer, full);
    }
  }
}
