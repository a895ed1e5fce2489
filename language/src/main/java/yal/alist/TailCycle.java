package yal.alist;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.values.Symbol;

/**
 * A cycle of tail calls, as when F calls G and G calls F. F's frame is still on the stack, so G can
 * store the new arguments there and jump back.
 *
 * <p>F must still see G's variables. If G has a variable Y that F does not hide, the first turn is
 * a real call, and later turns store Y in the first turn's frame of G.
 *
 * <p>All offsets count from the header of the function that makes the call.
 */
public final class TailCycle {
  private static final int MOST_FRAMES = 10;

  /** The frames that were passed, from the innermost down. */
  @CompilationFinal(dimensions = 1)
  private final int[] offsets;

  @CompilationFinal(dimensions = 1)
  private final long[] headers;

  /** Pairs of the slot that a visible variable is in, and the slot that it goes to. */
  @CompilationFinal(dimensions = 1)
  private final int[] moves;

  /** The offset of the running call's header. */
  public final int target;

  private record Variable(Symbol name, int offset) {}

  private TailCycle(ValueStack stack, int own, int[] offsets, int[] moves, int target) {
    this.offsets = offsets;
    this.moves = moves;
    this.target = target;
    headers = new long[offsets.length];
    Arrays.setAll(headers, i -> stack.get(own + offsets[i]));
  }

  /** The cycle that a call of {@code callee} from the frame {@code innermost} closes, or null. */
  @TruffleBoundary
  public static @Nullable TailCycle find(
      ValueStack stack, Frames frames, Layout callee, int own, int innermost) {
    List<Integer> chain = chainFrom(frames, innermost);
    int running = 0;
    while (running < chain.size() && !frames.layout(chain.get(running)).equals(callee)) {
      running++;
    }
    if (running == chain.size()) {
      return null;
    }
    List<Variable> above = visible(frames, chain.subList(0, running), callee, own);
    List<Variable> below = List.of();
    int end = running + 1;
    while (below.size() < above.size() && end < chain.size()) {
      below = visible(frames, chain.subList(running + 1, ++end), callee, own);
    }
    int[] moves = new int[2 * above.size()];
    for (int i = 0; i < above.size(); i++) {
      if (i == below.size() || !above.get(i).name.equals(below.get(i).name)) {
        return null;
      }
      moves[2 * i] = above.get(i).offset;
      moves[2 * i + 1] = below.get(i).offset;
    }
    int[] offsets = new int[end];
    Arrays.setAll(offsets, i -> chain.get(i) - own);
    return new TailCycle(stack, own, offsets, moves, offsets[running]);
  }

  /** The words of the layouts, which must stay alive for as long as this cycle is used. */
  public long[] layouts() {
    long[] words = new long[headers.length];
    Arrays.setAll(words, i -> Word.object(Word.index(headers[i])));
    return words;
  }

  /** Whether the same frames are there now. The last one may have any caller. */
  @ExplodeLoop
  public boolean isAt(ValueStack stack, int own) {
    int last = offsets.length - 1;
    for (int i = 0; i < last; i++) {
      if (stack.get(own, offsets[i]) != headers[i]) {
        return false;
      }
    }
    return Word.haveSameLayout(stack.get(own, offsets[last]), headers[last]);
  }

  @ExplodeLoop
  public void keepVisibleVariables(ValueStack stack, int own) {
    for (int i = 0; i < moves.length; i += 2) {
      stack.set(own, moves[i + 1], stack.get(own, moves[i]));
    }
  }

  /** A frame whose a-list is in cells ends the chain, since a closure may hold its pairs. */
  private static List<Integer> chainFrom(Frames frames, int innermost) {
    List<Integer> chain = new ArrayList<>();
    for (int f = innermost; chain.size() < MOST_FRAMES && !frames.hasList(f); ) {
      chain.add(f);
      if (!frames.replacesParent(f)) {
        break;
      }
      f = frames.parent(f);
    }
    return chain;
  }

  /** The variables of the frames that the callee's do not hide, in the order of the a-list. */
  private static List<Variable> visible(
      Frames frames, List<Integer> chain, Layout callee, int own) {
    List<Variable> variables = new ArrayList<>();
    List<Layout> hiding = new ArrayList<>(List.of(callee));
    for (int frame : chain) {
      Layout layout = frames.layout(frame);
      for (int i = 0; i < layout.nameCount(); i++) {
        if (!anyBinds(hiding, layout.name(i))) {
          variables.add(new Variable(layout.name(i), frame - layout.nameCount() + i - own));
        }
      }
      hiding.add(layout);
    }
    return variables;
  }

  private static boolean anyBinds(List<Layout> layouts, Symbol name) {
    for (Layout layout : layouts) {
      if (layout.depthOf(name) > 0) {
        return true;
      }
    }
    return false;
  }
}
