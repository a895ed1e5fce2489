package yal.heap;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.Arrays;

/**
 * The one stack of words: arguments, frame headers and whatever must survive an allocation.
 *
 * <p>A cell may move at any allocation, so a word in a Java variable is stale after one. To keep a
 * value, {@link #hold} it and {@link #get} it again. The slots below {@link #top} are the roots.
 * Nodes know their slots from when they were built, and set the top only before they may collect.
 */
public final class ValueStack {
  private static final int INITIAL_SLOTS = 1 << 11;
  private static final int AMPLE_SLOTS = 1 << 17;
  private static final int MAX_SLOTS = 1 << 28;

  /** Typed unlike the cells, so that the compiler knows that a store here changes none of them. */
  @CompilationFinal(dimensions = 0)
  private double[] slots = new double[INITIAL_SLOTS];

  @CompilationFinal private Assumption notGrown = Assumption.create("value stack");

  /** So many slots above every running function's header exist. Changes as {@link #slots} does. */
  @CompilationFinal private int reach = 1024;

  private int top;

  public long get(int slot) {
    dependOnSize();
    return Double.doubleToRawLongBits(slots[slot]);
  }

  public void set(int slot, long word) {
    dependOnSize();
    // Unsigned, so that the compiler merges this test with the array's own bounds check.
    if (Integer.compareUnsigned(slot, slots.length) >= 0) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      grow(slot);
    }
    slots[slot] = Double.longBitsToDouble(word);
  }

  /** A slot within {@link #requireReach} of a header that {@link #enter} has been told of. */
  public long get(int header, int offset) {
    return Unchecked.get(slots, header, offset);
  }

  /** A slot within {@link #requireReach} of a header that {@link #enter} has been told of. */
  public void set(int header, int offset, long word) {
    Unchecked.set(slots, header, offset, word);
  }

  /** The one bounds check of a call: makes sure of all the slots that its nodes can use. */
  public void enter(int header) {
    dependOnSize();
    if (header >= slots.length - reach) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      grow(header + reach);
    }
  }

  /**
   * Has the code that is being compiled discarded when the stack grows. Code that starts in the
   * middle of a call, and so does not {@link #enter}, must call this before it uses a slot.
   */
  public void dependOnSize() {
    if (CompilerDirectives.inCompiledCode() && !notGrown.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
  }

  /** Takes a megabyte now, so that most programs never lose their compiled code to growth. */
  public void makeAmple() {
    resize(Math.max(slots.length, AMPLE_SLOTS));
  }

  /** Says that some node uses the slots up to {@code offset} above its function's header. */
  public void requireReach(int offset) {
    if (offset > reach) {
      int more = 2 * offset - reach;
      reach += more;
      resize(slots.length + more);
    }
  }

  /** Keeps {@code word} up to date until its slot is released or the builtin returns. */
  public int hold(long word) {
    set(top, word);
    return top++;
  }

  /** Gives up {@code slot} and all above it, and returns what it held. */
  public long release(int slot) {
    top = slot;
    return get(slot);
  }

  public int top() {
    return top;
  }

  public void setTop(int top) {
    this.top = top;
  }

  void trace(Tracer tracer) {
    for (int slot = 0; slot < top; slot++) {
      set(slot, 0, tracer.trace(get(slot, 0)));
    }
  }

  /** Grows in large steps, because each one discards all compiled code. */
  private void grow(int slot) {
    if (slot >= MAX_SLOTS) {
      throw new StackOverflowError();
    }
    long wanted = slot < 1 << 20 ? 8L * slot : 2L * slot;
    resize((int) Math.min(MAX_SLOTS, wanted));
  }

  private void resize(int length) {
    slots = Arrays.copyOf(slots, length);
    Assumption outdated = notGrown;
    notGrown = Assumption.create("value stack");
    outdated.invalidate();
  }
}
