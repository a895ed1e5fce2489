package yal.dialect.common.data;

import yal.heap.Heap;
import yal.values.LispString;

/** Collects characters for a string. They count against the heap. */
public final class StringPort extends OutputPort {
  /** So many characters are counted ahead, so that the heap is not asked at every write. */
  private static final int FREE_LENGTH = 64;

  private final Heap heap;
  private StringBuilder text = new StringBuilder();

  /** The weight that the heap has been told of, and the length that this is good for. */
  private int counted;

  private long room = FREE_LENGTH;

  /** It need not be entered in the heap, unless a program is to have it. */
  public StringPort(Heap heap, int column) {
    super(column);
    this.heap = heap;
  }

  @Override
  protected void send(String more) {
    if (more.length() > room - text.length()) {
      makeRoom((long) text.length() + more.length());
    }
    text.append(more);
  }

  @Override
  protected void send(char character) {
    if (text.length() >= room) {
      makeRoom(text.length() + 1L);
    }
    text.append(character);
  }

  private void makeRoom(long length) {
    LispString.requireLength(length);
    int weight = LispString.weight(length);
    heap.requireBulk(weight);
    if (index() >= 0 && weight > counted) {
      heap.addBulk(this, weight - counted);
      counted = weight;
    }
    room = Math.min(length + FREE_LENGTH, LispString.MAX_LENGTH);
  }

  @Override
  public String type() {
    return "STRING-STREAM";
  }

  @Override
  public long position() {
    return text.codePointCount(0, text.length());
  }

  /** What has been written since the last call. */
  public String take() {
    String taken = text.toString();
    text = new StringBuilder();
    return taken;
  }
}
