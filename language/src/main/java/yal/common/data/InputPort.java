package yal.common.data;

import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.runtime.LispString;
import yal.syntax.Console;
import yal.syntax.Input;

/** Standard input, a string, or a file that has been read as a whole. */
public final class InputPort extends Port {
  private static final int BULK = 8;

  public final Input input;
  private final boolean isStandard;

  /** The string that is being read, if it is one. */
  private @Nullable Ref string;

  private InputPort(Input input, boolean isStandard) {
    this.input = input;
    this.isStandard = isStandard;
  }

  public static InputPort standard(Heap heap, Console console) {
    return heap.add(new InputPort(console.input(), true), 0);
  }

  /** May collect. */
  public static InputPort ofText(Heap heap, String name, String text) {
    LispString.makeRoom(heap, text.length());
    InputPort port =
        heap.add(new InputPort(new Input(name, text), false), LispString.weight(text.length()));
    heap.addBulk(port, BULK);
    return port;
  }

  /** The string must be in a slot. May collect. */
  public static InputPort ofString(Heap heap, long string, Substring part) {
    heap.makeRoomFor(1);
    StringPieces pieces = new StringPieces(part);
    InputPort port = heap.add(new InputPort(pieces.input(), false), 1);
    port.string = heap.ref(string);
    pieces.countAgainst(heap, port);
    heap.addBulk(port, BULK);
    return port;
  }

  @Override
  protected void trace(Tracer tracer) {
    if (string != null) {
      string.trace(tracer);
    }
  }

  @Override
  public boolean isStandard() {
    return isStandard;
  }

  /** The next character, or {@link Input#END}. */
  public int peek() {
    input.setInsideForm(false);
    int next = input.peek();
    return next != Input.END && Character.isHighSurrogate((char) next)
        ? input.peekCodePoint()
        : next;
  }

  public int read() {
    int code = peek();
    input.skip(code == Input.END ? 0 : Character.charCount(code));
    return code;
  }

  /** Steps back over {@code code}, if that is what was read last. */
  public void unread(int code) {
    int length = Character.charCount(code);
    if (input.offset() >= length) {
      input.skip(-length);
      input.skip(input.peekCodePoint() == code ? 0 : length);
    }
  }

  @Override
  public String toString() {
    return "INPUT STREAM";
  }
}
