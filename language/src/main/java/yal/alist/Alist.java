package yal.alist;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * The current a-list: the frames above {@link #base}, followed by the list that the base holds.
 *
 * <p>A name that is ever used free remembers its innermost slot, and frames that bind it keep that
 * up to date. So a free variable is found in constant time, and the other names cost nothing.
 */
public final class Alist {
  /** A slot number that no variable has. */
  public static final int NOT_ON_STACK = 0;

  private static final int NOT_SAVED = -1;

  private final Heap heap;
  private final ValueStack stack;
  private final Frames frames;
  private final AlistBuilder builder;
  private final EagerAlist eager;
  private final AlistSearch search;
  private final Assumption neverSwitched = Assumption.create("no explicit a-list");

  /** The innermost frame that switched to another a-list. */
  private int base = Frames.BOTTOM;

  public Alist(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
    stack = heap.stack();
    builder = new AlistBuilder(heap, frames);
    eager = new EagerAlist(heap, frames, builder);
    search = heap.addRootSet(new AlistSearch(heap));
  }

  /** The a-list of {@code frame} as Lisp data. May collect. */
  @TruffleBoundary
  public long listOf(int frame) {
    eager.noteSeen();
    return builder.listOf(frame);
  }

  /** Builds the list of a frame that has just been entered. May collect. */
  @TruffleBoundary
  public void bindEagerly(int frame) {
    eager.bind(frame);
  }

  /**
   * Makes the variables of a new frame the innermost of their names.
   *
   * @return what {@link #leave} needs to undo that
   */
  @ExplodeLoop
  public int @Nullable [] enter(Layout layout, int frame) {
    if (layout.switchesAlist()) {
      return switchTo(frame);
    }
    int count = layout.nameCount();
    int[] hidden = null;
    for (int i = count - 1; i >= 0; i--) {
      Symbol name = layout.name(i);
      if (!name.isNeverUsedFree()) {
        hidden = hidden == null ? nothingSaved(count) : hidden;
        hidden[i] = name.innermostSlot;
        name.innermostSlot = frame - count + i;
      }
    }
    return hidden;
  }

  @ExplodeLoop
  public void leave(Layout layout, int frame, int @Nullable [] hidden) {
    if (layout.switchesAlist() && hidden != null) {
      base = hidden[0];
    }
    for (int i = 0; i < layout.nameCount(); i++) {
      Symbol name = layout.name(i);
      if (!name.isNeverUsedFree()) {
        // Nothing was saved if the name's first free use came while this frame was running.
        boolean saved = hidden != null && hidden[i] != NOT_SAVED;
        name.innermostSlot = hidden != null && saved ? hidden[i] : slotBelow(frame, name);
      }
    }
  }

  /** Must be called, from the innermost frame, before {@link #slotOf} is asked about a name. */
  public void prepareFreeUse(Symbol name, int frame) {
    if (name.isNeverUsedFree()) {
      CompilerDirectives.transferToInterpreter();
      name.noteUsedFree();
      name.innermostSlot = frames.innermostSlot(frame, name);
    }
  }

  /** True if no a-list can hold {@code name}: no function binds it, and no program made a list. */
  public boolean cannotHold(Symbol name) {
    return !name.mayBeBound() && neverSwitched.isValid() && heap.alistsAreUnedited();
  }

  /** The slot of the innermost visible variable of that name, or {@link #NOT_ON_STACK}. */
  public int slotOf(Symbol name) {
    int slot = name.innermostSlot;
    return slot > base ? slot : NOT_ON_STACK;
  }

  /**
   * The pair of a variable whose value is not in a slot, or NIL if the a-list has none.
   *
   * @param slot the variable's slot, which then holds a link, or {@link #NOT_ON_STACK}
   * @param frame the innermost frame
   */
  public long pairOf(Symbol name, int slot, int frame) {
    if (!heap.alistsAreUnedited()) {
      return searchEdited(name, frame);
    }
    if (slot != NOT_ON_STACK) {
      return Word.linkTarget(stack.get(slot));
    }
    return neverSwitched.isValid() ? Word.NIL : find(stack.get(base - 1), name);
  }

  /** The first pair of {@code list} that binds {@code name}, or NIL. */
  public long find(long list, Symbol name) {
    return search.find(list, name.word());
  }

  /** Puts things right after a Java stack overflow, which may have cut {@link #leave} short. */
  @TruffleBoundary
  public void recover(int frame) {
    base = frame;
    while (!frames.layout(base).switchesAlist()) {
      base = frames.parent(base);
    }
    heap.forEachObject(
        object -> {
          if (object instanceof Symbol name && !name.isNeverUsedFree()) {
            name.innermostSlot = frames.innermostSlot(frame, name);
          }
        });
  }

  private int[] switchTo(int frame) {
    if (neverSwitched.isValid() && stack.get(frame - 1) != Word.NIL) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      neverSwitched.invalidate();
    }
    int[] previous = {base};
    base = frame;
    return previous;
  }

  @ExplodeLoop
  private static int[] nothingSaved(int count) {
    int[] hidden = new int[count];
    for (int i = 0; i < count; i++) {
      hidden[i] = NOT_SAVED;
    }
    return hidden;
  }

  private int slotBelow(int frame, Symbol name) {
    CompilerDirectives.transferToInterpreter();
    return frames.innermostSlot(frames.parent(frame), name);
  }

  @TruffleBoundary
  private long searchEdited(Symbol name, int innermost) {
    int frame = innermost;
    while (!frames.hasList(frame)) {
      frame = frames.parent(frame);
    }
    return find(frames.list(frame), name);
  }
}
