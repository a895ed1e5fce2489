package yal.tools.step;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.Tracer;

/**
 * A Java object of the stepper's that holds a word, which {@link ReducerRoots} keeps up to date.
 */
public abstract class Rooted {
  long word;

  /** The last collection that has traced it. */
  int tracedIn;

  Rooted(long word) {
    this.word = word;
  }

  /** Hands over what it refers to, and traces any further word that it has. */
  abstract void traceParts(Tracer tracer, Consumer<@Nullable Rooted> parts);
}
