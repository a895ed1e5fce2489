package yal.dialect.common.data;

import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.syntax.Input;
import yal.values.LispString;

/** Hands a string to the reader piece by piece, so that a read costs only what it takes. */
public final class StringPieces implements Input.Pieces {
  private static final int FIRST_PIECE = 16;

  private final Substring part;
  private int next;
  private @Nullable Heap heap;
  private @Nullable Port port;

  public StringPieces(Substring part) {
    this.part = part;
    next = part.start();
  }

  public Input input() {
    return Input.ofPieces("<string>", this);
  }

  /** The copied characters last as long as the port does, and so count as part of it. */
  void countAgainst(Heap portsHeap, Port reader) {
    heap = portsHeap;
    port = reader;
  }

  @Override
  public boolean appendTo(StringBuilder text) {
    // An adjustable string may have shrunk since the stream was made.
    int left = Math.min(part.end(), part.string().size()) - next;
    int length = Math.min(left, Math.max(FIRST_PIECE, next - part.start()));
    if (length <= 0) {
      return false;
    }
    if (heap != null && port != null) {
      heap.addBulk(port, LispString.weight(length));
    }
    for (int end = next + length; next < end; next++) {
      text.appendCodePoint(part.codeAt(next));
    }
    return true;
  }
}
