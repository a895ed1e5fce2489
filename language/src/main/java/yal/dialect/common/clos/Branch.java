package yal.dialect.common.clos;

import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Sameness;
import yal.heap.Ref;
import yal.heap.Tracer;

/**
 * A node of the tree in which a generic function remembers its effective methods. Each level takes
 * the key of one argument, in a small hash table with linear probing.
 */
final class Branch {
  static final int NO_SLOT = -1;

  /** At a leaf: the function to call. */
  @Nullable Ref function;

  /** At a leaf whose only method is an accessor: the slot that it reads or writes. */
  int slot = NO_SLOT;

  private long[] keys = new long[2];
  private @Nullable Branch[] children = new Branch[2];
  private int count;

  @Nullable Branch find(long key) {
    return children[placeOf(key)];
  }

  Branch findOrAdd(long key) {
    Branch child = find(key);
    if (child == null) {
      child = new Branch();
      if (++count * 2 > keys.length) {
        grow();
      }
      put(key, child);
    }
    return child;
  }

  void trace(Tracer tracer) {
    if (function != null) {
      function.trace(tracer);
    }
    for (int i = 0; i < keys.length; i++) {
      Branch child = children[i];
      if (child != null) {
        tracer.trace(keys[i]);
        child.trace(tracer);
      }
    }
  }

  private int placeOf(long key) {
    int place = Sameness.hashOfWord(key) & (keys.length - 1);
    while (children[place] != null && keys[place] != key) {
      place = (place + 1) & (keys.length - 1);
    }
    return place;
  }

  private void put(long key, Branch child) {
    int place = placeOf(key);
    keys[place] = key;
    children[place] = child;
  }

  private void grow() {
    long[] oldKeys = keys;
    @Nullable Branch[] oldChildren = children;
    keys = new long[oldKeys.length * 2];
    children = new Branch[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      Branch child = oldChildren[i];
      if (child != null) {
        put(oldKeys[i], child);
      }
    }
  }
}
