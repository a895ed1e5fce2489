package yal.alist;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import yal.heap.Heap;
import yal.heap.Succession;
import yal.heap.Word;
import yal.values.Symbol;

/** Measures the stack and the a-list for {@code --stats}, without building the a-list. */
public final class Gauges {
  /** A frame's a-list: the names of its own part, and the number of pairs after them. */
  @SuppressWarnings("ArrayRecordComponent") // Shapes are never compared.
  private record Shape(int[] names, int rest) {
    int length() {
      return names.length + rest;
    }
  }

  private static final Shape EMPTY = new Shape(new int[0], 0);

  private final Heap heap;
  private final Frames frames;
  private Shape[] shapeByFrame = {EMPTY, EMPTY};
  private int peakDepth;
  private int peakStackWords;
  private int peakAlistLength;

  public Gauges(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
  }

  @TruffleBoundary
  public void frameEntered(int frame, int depth) {
    if (frame >= shapeByFrame.length) {
      shapeByFrame = Arrays.copyOf(shapeByFrame, 2 * frame);
    }
    shapeByFrame[frame] = shapeOf(frame);
    peakAlistLength = Math.max(peakAlistLength, shapeByFrame[frame].length());
    peakDepth = Math.max(peakDepth, depth);
    peakStackWords = Math.max(peakStackWords, frame);
  }

  public int peakDepth() {
    return peakDepth;
  }

  public int peakStackWords() {
    return peakStackWords;
  }

  public int peakAlistLength() {
    return peakAlistLength;
  }

  private Shape shapeOf(int frame) {
    Layout layout = frames.layout(frame);
    if (layout.switchesAlist()) {
      return new Shape(EMPTY.names, lengthOf(frames.list(frame)));
    }
    int[] own = new int[layout.nameCount()];
    Arrays.setAll(own, i -> layout.name(i).index());
    Shape parent = shapeByFrame[frames.parent(frame)];
    if (frames.succession(frame) == Succession.RETURNS) {
      return new Shape(own, parent.length());
    }
    int[] names = Arrays.copyOf(own, own.length + parent.names.length);
    int count = own.length;
    for (int name : parent.names) {
      if (layout.depthOf((Symbol) heap.object(Word.symbol(name))) == 0) {
        names[count++] = name;
      }
    }
    return new Shape(Arrays.copyOf(names, count), parent.rest);
  }

  private int lengthOf(long list) {
    int length = 0;
    for (long rest = list; Word.isCell(rest) && length < heap.pathLimit(); rest = heap.cdr(rest)) {
      length++;
    }
    return length;
  }
}
