package yal.heap;

/**
 * Holds words or objects outside the heap, strongly or weakly, and is asked for them at each
 * collection.
 */
public interface RootSet {
  /** The last chance to let go of what the stack need not keep. */
  default void beforeFullCollection() {}

  /** At the start of a full collection: traces what is held strongly. */
  default void traceRoots(Tracer tracer) {}

  /** At the start of a minor collection: traces the words that are held without a {@link Ref}. */
  default void traceRecent(Tracer tracer) {}

  /** The last resort of a full heap. Returns whether another collection would free more. */
  default boolean releaseMore() {
    return false;
  }

  /** Traces what is alive only because of something else. Called until nothing new turns up. */
  default void traceDependents(Tracer tracer) {}

  /**
   * Once everything alive has been traced: drops what is dead and follows what has moved.
   *
   * @param full false if objects were not marked, and only cells new since the last time moved
   */
  default void afterTracing(Tracer tracer, boolean full) {}
}
