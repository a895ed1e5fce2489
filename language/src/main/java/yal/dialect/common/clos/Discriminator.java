package yal.dialect.common.clos;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.dialect.common.data.Sameness;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;

/** An argument that some method specializes, and the objects of its EQL specializers. */
final class Discriminator {
  /** Compiled code has a test for each of so many objects, and a loop for more. */
  private static final int MOST_UNROLLED = 8;

  final int position;
  private final ObjectSystem system;

  @CompilationFinal(dimensions = 1)
  private final Ref[] objects;

  Discriminator(ObjectSystem system, int position, Ref[] objects) {
    this.system = system;
    this.position = position;
    this.objects = objects;
  }

  boolean hasObjects() {
    return objects.length > 0;
  }

  /** The same methods apply to values with the same key. That of an EQL object is its number. */
  @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
  long keyOf(long value) {
    if (objects.length > MOST_UNROLLED) {
      return keyAmongMany(value);
    }
    for (int i = 0; i < objects.length; i++) {
      if (Sameness.eql(system.runtime.context, value, objects[i].get())) {
        return Word.fixnum(i);
      }
    }
    return system.keyOf(value);
  }

  void trace(Tracer tracer) {
    for (Ref object : objects) {
      object.trace(tracer);
    }
  }

  @TruffleBoundary
  private long keyAmongMany(long value) {
    for (int i = 0; i < objects.length; i++) {
      if (Sameness.eql(system.runtime.context, value, objects[i].get())) {
        return Word.fixnum(i);
      }
    }
    return system.keyOf(value);
  }
}
