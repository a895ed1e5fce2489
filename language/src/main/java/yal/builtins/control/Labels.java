package yal.builtins.control;

import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.heap.Word;

/** The labels of a PROG. Its frame refers to them, so a GO in another function can find them. */
final class Labels extends HeapObject {
  static final int MISSING = -1;

  /** The target of a RETURN. */
  static final int EXIT = Word.index(Word.EXIT);

  private final long[] labels;

  Labels(long[] labels) {
    this.labels = labels;
  }

  static @Nullable Labels of(@Nullable Layout layout) {
    return layout != null && layout.owner() instanceof Labels labels ? labels : null;
  }

  /** The number of the run of statements after {@code label}; run 0 has no label. */
  int target(long label) {
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] == label) {
        return i + 1;
      }
    }
    return MISSING;
  }

  @Override
  protected void trace(Tracer tracer) {
    for (long label : labels) {
      tracer.trace(label);
    }
  }
}
