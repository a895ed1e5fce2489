package yal.dialect.common.data;

import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** A function that has no code of its own, and chooses another function for each call. */
public abstract class DispatchingFunction extends HeapObject {
  public static @Nullable DispatchingFunction of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof DispatchingFunction found
        ? found
        : null;
  }

  /** A call, with an inline cache of its own. */
  public abstract LispNode call(Site site, LispNode[] arguments);

  /** The function for the arguments in the slots from {@code first} on. May run Lisp. */
  public abstract long choose(int first, int count);
}
