package yal.heap;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/**
 * A Java object that a word refers to: a symbol, a bignum, a string, an array, or the nodes of some
 * code.
 */
public abstract class HeapObject {
  @CompilationFinal int index = -1;
  int weight;
  long bulk;
  boolean marked;

  /** Whether the next minor collection frees this object unless it comes upon it. */
  boolean isYoung;

  /** This object's place in the object table. It never changes. */
  public final int index() {
    return index;
  }

  /** The word that refers to this object. */
  public long word() {
    return Word.object(index);
  }

  /** During a full collection: whether this object has been found alive. */
  public final boolean isMarked() {
    return marked;
  }

  /** Traces the words and objects that this object keeps alive. */
  protected void trace(Tracer tracer) {}
}
