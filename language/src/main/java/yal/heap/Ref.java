package yal.heap;

import com.oracle.truffle.api.CompilerDirectives;

/** A root: a word outside the cells and the stack. Its owner must trace it in a full collection. */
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
