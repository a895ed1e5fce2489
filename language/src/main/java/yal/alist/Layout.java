package yal.alist;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.jspecify.annotations.Nullable;
import yal.heap.HeapObject;
import yal.heap.Tracer;
import yal.values.Symbol;

/**
 * Describes the slots of a frame: the names of its variables in order, or that it holds an a-list.
 */
public final class Layout extends HeapObject {
  private static final Symbol[] NO_NAMES = {};

  @CompilationFinal(dimensions = 1)
  private final Symbol[] names;

  private final int slotCount;
  private final boolean switchesAlist;
  private final @Nullable HeapObject owner;
  private final Assumption neverBuilt = Assumption.create("no a-list built");

  private Layout(Symbol[] names, int slotCount, boolean switchesAlist, @Nullable HeapObject owner) {
    this.slotCount = slotCount;
    this.names = names;
    this.switchesAlist = switchesAlist;
    this.owner = owner;
  }

  /** For frames that add {@code names} to their parent's a-list, and keep {@code owner} alive. */
  public static Layout binding(Symbol[] names, @Nullable HeapObject owner) {
    for (Symbol name : names) {
      name.noteBound();
    }
    return new Layout(names, names.length, false, owner);
  }

  /** For frames whose one slot holds the a-list to use in place of their parent's. */
  public static Layout switching() {
    return new Layout(new Symbol[0], 1, true, null);
  }

  /**
   * For frames of lexical variables, which no other function can see, and so have no names here.
   */
  public static Layout plain(int slotCount, HeapObject owner) {
    return new Layout(NO_NAMES, slotCount, false, owner);
  }

  @SuppressWarnings("ReferenceEquality") // A function without variables has another empty array.
  public boolean isPlain() {
    return names == NO_NAMES;
  }

  public int nameCount() {
    return names.length;
  }

  public Symbol name(int index) {
    return names[index];
  }

  /** How far below the header the first variable called {@code name} is, or 0 if there is none. */
  public int depthOf(Symbol name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return names.length - i;
      }
    }
    return 0;
  }

  public int slotCount() {
    return slotCount;
  }

  public boolean switchesAlist() {
    return switchesAlist;
  }

  public @Nullable HeapObject owner() {
    return owner;
  }

  /** Holds as long as no frame of this layout has been turned into pairs, and so has no links. */
  public Assumption neverBuilt() {
    return neverBuilt;
  }

  void noteLinks() {
    if (neverBuilt.isValid()) {
      neverBuilt.invalidate();
    }
  }

  @Override
  protected void trace(Tracer tracer) {
    for (Symbol name : names) {
      tracer.trace(name.word());
    }
    if (owner != null) {
      tracer.trace(owner.word());
    }
  }
}
