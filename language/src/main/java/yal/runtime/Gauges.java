package yal.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import yal.heap.Heap;
import yal.heap.Word;

/** Measures the peak depth and a-list length for {@code --stats}, without building the a-list. */
public final class Gauges {
  private final Heap heap;
  private final Frames frames;
  private final Curtailment curtailment;
  private int[] lengthByFrame = new int[64];
  private int peakDepth;
  private int peakAlistLength;

  Gauges(Heap heap, Frames frames) {
    this.heap = heap;
    this.frames = frames;
    curtailment = new Curtailment(heap, frames);
  }

  @TruffleBoundary
  public void frameEntered(int frame, int depth) {
    if (frame >= lengthByFrame.length) {
      lengthByFrame = Arrays.copyOf(lengthByFrame, 2 * frame);
    }
    lengthByFrame[frame] =
        frames.layout(frame).switchesAlist()
            ? lengthOfSwitch(frame)
            : lengthByFrame[curtailment.survey(frame)] + curtailment.count();
    peakAlistLength = Math.max(peakAlistLength, lengthByFrame[frame]);
    peakDepth = Math.max(peakDepth, depth);
  }

  public int peakDepth() {
    return peakDepth;
  }

  public int peakAlistLength() {
    return peakAlistLength;
  }

  private int lengthOfSwitch(int frame) {
    int length = 0;
    long rest = frames.list(frame);
    for (; Word.isCell(rest) && length < heap.pathLimit(); rest = heap.cdr(rest)) {
      length++;
    }
    return length;
  }
}
