package yal.dialect.common.data;

import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Console;
import yal.syntax.Input;
import yal.values.Fault;
import yal.values.LispString;

/**
 * Standard input, a string, or a file that has been read as a whole. A subclass has other sources.
 */
public class InputPort extends Port {
  private static final int BULK = 8;

  public final Input input;
  private final boolean isStandard;

  /** The string that is being read, if it is one. */
  private @Nullable Ref string;

  /** That of the file that is being read, if it is one. */
  private @Nullable Charset charset;

  private String text = "";

  /** How many characters the string has. */
  private int length = -1;

  /**
   * The position that was found last and its offset, so that the next costs only the difference.
   */
  private long knownPosition;

  private int knownOffset;

  private InputPort(Input input, boolean isStandard) {
    this.input = input;
    this.isStandard = isStandard;
  }

  protected InputPort(Input input) {
    this(input, false);
  }

  public static InputPort standard(Heap heap, Console console) {
    return heap.add(new InputPort(console.input(), true), 0);
  }

  /** For a reader macro, of the text that is being read. May collect. */
  public static InputPort over(Heap heap, Input input) {
    heap.makeRoomFor(1);
    return heap.add(new InputPort(input, false), 1);
  }

  /** May collect. */
  public static InputPort ofFile(Heap heap, String name, String text, Charset charset) {
    LispString.makeRoom(heap, text.length());
    InputPort port =
        heap.add(new InputPort(new Input(name, text), false), LispString.weight(text.length()));
    heap.addBulk(port, BULK);
    port.charset = charset;
    port.text = text;
    return port;
  }

  /** The string must be in a slot. May collect. */
  public static InputPort ofString(Heap heap, long string, Substring part) {
    heap.makeRoomFor(1);
    StringPieces pieces = new StringPieces(part);
    InputPort port = heap.add(new InputPort(pieces.input(), false), 1);
    port.string = heap.ref(string);
    port.length = part.end() - part.start();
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

  @Override
  public @Nullable String type() {
    return isStandard ? null : charset == null ? "STRING-STREAM" : "FILE-STREAM";
  }

  @Override
  public long position() {
    if (charset == null) {
      return isStandard ? -1 : input.position();
    }
    int offset = input.offset();
    knownPosition +=
        offset < knownOffset ? -bytes(offset, knownOffset) : bytes(knownOffset, offset);
    knownOffset = offset;
    return knownPosition;
  }

  @Override
  public long end() {
    return charset == null ? length : bytes(0, text.length());
  }

  @Override
  public boolean moveTo(long position) {
    if (isStandard) {
      return false;
    }
    int from = input.offset();
    long here = position();
    if (position < here) {
      input.skip(-from);
      here = 0;
    }
    while (here < position && read() != Input.END) {
      here = charset == null ? here + 1 : position();
    }
    if (here != position) {
      input.skip(from - input.offset());
    }
    return here == position;
  }

  @Override
  public @Nullable Charset charset() {
    return charset;
  }

  @Override
  public final boolean isInput() {
    return true;
  }

  @Override
  public InputPort reader() {
    requireOpen();
    return this;
  }

  /** Standard input, if the next character is to come from there. */
  public @Nullable InputPort standardSource() {
    return isStandard ? this : null;
  }

  /** May wait for the keyboard. */
  public boolean hasMore() {
    return peek() != Input.END;
  }

  /** The next integer, or UNBOUND at the end. May collect. */
  public long readByte() {
    throw misuse(word(), NOT_BINARY);
  }

  private long bytes(int from, int to) {
    return byteCount(text.substring(from, to), Objects.requireNonNull(charset));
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

  /** Steps back over {@code code}, which must be what was read last. */
  public void unread(int code) {
    int length = Character.charCount(code);
    if (input.offset() >= length) {
      input.skip(-length);
      if (input.peekCodePoint() == code) {
        return;
      }
      input.skip(length);
    }
    throw notReadLast(code);
  }

  protected final Fault notReadLast(int code) {
    return Fault.of("{} is not the character that was read last", Word.character(code), word())
        .signals("STREAM-ERROR", ":DATUM", ":STREAM");
  }

  @Override
  public String toString() {
    return "INPUT STREAM";
  }
}
