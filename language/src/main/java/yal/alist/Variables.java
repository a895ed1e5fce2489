package yal.alist;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * The rule for a variable: its APVAL, else its binding on the a-list, else its global value. Nodes
 * cache the first steps of this; EVAL and SET, whose names vary, come here for all of it.
 */
public final class Variables {
  private final Heap heap;
  private final ValueStack stack;
  private final Alist alist;
  private final boolean hasGlobals;

  public Variables(Heap heap, Alist alist, boolean hasGlobals) {
    this.hasGlobals = hasGlobals;
    this.heap = heap;
    this.alist = alist;
    stack = heap.stack();
  }

  /** The value of {@code name} as seen from the innermost frame, or {@link Word#UNBOUND}. */
  @TruffleBoundary
  public long get(Symbol name, int frame) {
    return name.apvalCell() != Word.NIL ? heap.car(name.apvalCell()) : getBound(name, frame);
  }

  /** The same without regard to an APVAL. */
  @TruffleBoundary
  public long getBound(Symbol name, int frame) {
    if (alist.cannotHold(name)) {
      return name.globalValue().get();
    }
    alist.prepareFreeUse(name, frame);
    int slot = alist.slotOf(name);
    return holdsValue(slot) ? stack.get(slot) : getIn(alist.pairOf(name, slot, frame), name);
  }

  /** The value of {@code name} under an explicit a-list, or {@link Word#UNBOUND}. */
  @TruffleBoundary
  public long getUnder(long list, Symbol name) {
    long apvalCell = name.apvalCell();
    return apvalCell != Word.NIL ? heap.car(apvalCell) : getIn(alist.find(list, name), name);
  }

  /** The value in {@code pair}, or the global value if that is NIL. */
  public long getIn(long pair, Symbol name) {
    return pair != Word.NIL ? heap.cdr(pair) : name.globalValue().get();
  }

  @TruffleBoundary
  public void set(Symbol name, int frame, long value) {
    requireAssignable(name);
    alist.prepareFreeUse(name, frame);
    int slot = alist.slotOf(name);
    if (holdsValue(slot)) {
      stack.set(slot, value);
    } else {
      assign(alist.pairOf(name, slot, frame), name, value, ErrorCode.A5);
    }
  }

  /** {@link #setIn} for SETQ and SET, which in LISP 1.5 need a binding. */
  public void assign(long pair, Symbol name, long value, ErrorCode unbound) {
    if (!hasGlobals && pair == Word.NIL) {
      throw Fault.of(
          unbound, "{} is not bound, and so cannot be set; CSET makes a constant", name.word());
    }
    setIn(pair, name, value);
  }

  /** Stores in {@code pair}; if that is NIL, in the APVAL or else the global value. */
  public void setIn(long pair, Symbol name, long value) {
    if (pair != Word.NIL) {
      heap.replaceCdr(pair, value);
    } else if (name.apvalCell() != Word.NIL) {
      heap.replaceCar(name.apvalCell(), value);
    } else {
      name.globalValue().set(value);
    }
  }

  public static void requireAssignable(Symbol name) {
    if (name.isConstant()) {
      throw Fault.of("{} is a constant and cannot be changed", name.word());
    }
  }

  private boolean holdsValue(int slot) {
    return slot != Alist.NOT_ON_STACK && !Word.isLink(stack.get(slot));
  }
}
