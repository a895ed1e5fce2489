package yal.dialect.common.data;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.values.Fault;

/** A stream. One that goes both ways has another stream to do its reading, or its writing. */
public abstract class Port extends HeapObject {
  public static final String NOT_BINARY = "has characters, and not integers";

  private boolean isOpen = true;

  private @Nullable Pathname pathname;

  protected Port() {}

  public static @Nullable Port of(Heap heap, long word) {
    return Word.isObject(word) && heap.object(word) instanceof Port port ? port : null;
  }

  public static Port require(Heap heap, long word) {
    Port port = of(heap, word);
    if (port == null) {
      throw Fault.of("{} is not a stream", word).expecting("STREAM");
    }
    return port;
  }

  public static Fault notForInput(long word) {
    return Fault.of("{} is not an input stream", word)
        .expecting("(AND STREAM (SATISFIES INPUT-STREAM-P))");
  }

  public static Fault notForOutput(long word) {
    return Fault.of("{} is not an output stream", word)
        .expecting("(AND STREAM (SATISFIES OUTPUT-STREAM-P))");
  }

  public static Fault misuse(long stream, String problem) {
    return Fault.of("{} " + problem, stream).signals("STREAM-ERROR", ":STREAM");
  }

  /** How many bytes the text takes in a file. */
  public static long byteCount(String text, Charset charset) {
    // UTF-16 puts a byte-order mark before each piece.
    int mark = 2 * "a".getBytes(charset).length - "aa".getBytes(charset).length;
    return text.isEmpty() ? 0 : text.getBytes(charset).length - mark;
  }

  public boolean isInput() {
    return false;
  }

  public boolean isOutput() {
    return false;
  }

  /** The open stream that does its reading. */
  public InputPort reader() {
    throw notForInput(word());
  }

  /** The open stream that does its writing. */
  public OutputPort writer() {
    throw notForOutput(word());
  }

  /** What a synonym stream stands for. Any other stands for itself. */
  public Port meaning() {
    return this;
  }

  /** The streams that it is made of. */
  public List<Port> parts() {
    return List.of();
  }

  /** The type of its elements as Lisp writes it, or null if they are characters. */
  public @Nullable String byteType() {
    return null;
  }

  /** The encoding of its file, if it has one of characters. */
  public @Nullable Charset charset() {
    return null;
  }

  public final void requireOpen() {
    if (!isOpen) {
      throw misuse(word(), "has been closed");
    }
  }

  /** That of its file, if it has one. */
  public @Nullable Pathname pathname() {
    return pathname == null ? null : pathname.copy();
  }

  public final void setPathname(Pathname path) {
    pathname = path.copy();
  }

  public final boolean isOpen() {
    return isOpen;
  }

  /** With {@code abort}, a file that was to be replaced stays as it was. */
  public final void close(boolean abort) {
    if (isOpen && !isStandard()) {
      isOpen = false;
      finish(abort);
    }
  }

  /** Whether this is one of the process's own streams, which are never closed. */
  public boolean isStandard() {
    return false;
  }

  protected void finish(boolean abort) {}

  /** The name of its type, if that is more than STREAM. */
  public @Nullable String type() {
    return null;
  }

  /** How far it has been read or written, or -1 if that is not known. A text file's is in bytes. */
  public long position() {
    return -1;
  }

  /** Says whether it has gone to that position. */
  public boolean moveTo(long position) {
    return position == position();
  }

  /** The last position, or -1. */
  public long end() {
    return position();
  }
}
