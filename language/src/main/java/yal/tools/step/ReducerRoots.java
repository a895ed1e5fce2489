package yal.tools.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapObject;
import yal.heap.RootSet;
import yal.heap.Tracer;

/** Shows the collector what the running reducers hold, and nothing that they are done with. */
final class ReducerRoots implements RootSet {
  /** What a reducer knows about a function that it has made. It lives as long as that does. */
  final class Note extends HeapObject {
    final LocalFunction function;

    Note(LocalFunction function) {
      this.function = function;
    }

    @Override
    protected void trace(Tracer tracer) {
      traceFrom(List.of(function.binding(), function.scope()), tracer);
    }
  }

  final List<Reducer> running = new ArrayList<>();
  final IdentityHashMap<HeapObject, Note> notes = new IdentityHashMap<>();
  private int collection;

  @Override
  public void traceRoots(Tracer tracer) {
    collection++;
    running.forEach(reducer -> reducer.roots().forEach(roots -> traceFrom(roots, tracer)));
  }

  @Override
  public void traceRecent(Tracer tracer) {
    traceRoots(tracer);
    notes.values().forEach(note -> note.trace(tracer));
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (full) {
      notes.values().removeIf(note -> !note.isMarked());
    }
  }

  /** A word must be moved only once in a collection, however many ways lead to it. */
  private void traceFrom(List<? extends Rooted> roots, Tracer tracer) {
    ArrayDeque<Rooted> pending = new ArrayDeque<>(roots);
    Consumer<@Nullable Rooted> add =
        part -> {
          if (part != null) {
            pending.push(part);
          }
        };
    while (!pending.isEmpty()) {
      Rooted next = pending.pop();
      if (next.tracedIn != collection) {
        next.tracedIn = collection;
        next.word = tracer.trace(next.word);
        next.traceParts(tracer, add);
      }
    }
  }
}
