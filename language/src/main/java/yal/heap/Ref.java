package yal.heap;

import com.oracle.truffle.api.CompilerDirectives;

/**
 * A word outside the cells and the stack. It has one owner, which traces it in a full collection.
 */
public final class Ref {
  private final Roots roots;
  private long word;
  private boolean recent;

  Ref(Roots roots) {
    this.roots = roots;
  }

  public long get() {
    return word;
  }

  public void set(long value) {
    word = value;
    if (Word.mayBeYoung(value)
        && CompilerDirectives.injectBranchProbability(
            CompilerDirectives.SLOWPATH_PROBABILITY, !recent)) {
      recent = true;
      roots.remember(this);
    }
  }

  public void trace(Tracer tracer) {
    word = tracer.trace(word);
  }

  void settle() {
    recent = false;
  }
}
