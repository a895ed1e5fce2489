package yal.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.builtins.foreign.Foreign;
import yal.heap.Heap;
import yal.heap.RootSet;
import yal.heap.Tracer;

/** Gives each object of another language one word, so that EQ means what that language's does. */
final class ForeignObjects implements RootSet {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  /** What Java needs for an entry here, in cells. The object itself is its language's affair. */
  private static final int BULK = 6;

  private record Identity(Object object, int hash) {
    @Override
    @SuppressWarnings("ReferenceEquality") // An object without an identity is still itself.
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that
          && (object == that.object || INTEROP.isIdentical(object, that.object, INTEROP));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Heap heap;
  private final Map<Identity, Foreign> known = new HashMap<>();

  ForeignObjects(Heap heap) {
    this.heap = heap;
  }

  /** May collect. */
  long wordOf(Object object) throws UnsupportedMessageException {
    int hash =
        INTEROP.hasIdentity(object)
            ? INTEROP.identityHashCode(object)
            : System.identityHashCode(object);
    Identity identity = new Identity(object, hash);
    Foreign foreign = known.get(identity);
    if (foreign == null) {
      heap.makeRoomFor(1);
      foreign = heap.add(new Foreign(object), 1);
      heap.addBulk(foreign, BULK);
      known.put(identity, foreign);
    }
    return foreign.word();
  }

  @Override
  public void afterTracing(Tracer tracer, boolean full) {
    if (full) {
      known.values().removeIf(foreign -> !foreign.isMarked());
    }
  }
}
