package yal.launcher.workbench.lisp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.launcher.workbench.http.Message;

/** The standard streams of a context. They lead to the page that asked for the evaluation. */
final class PageStreams {
  final OutputStream out = new Output("output");
  final OutputStream err = new Output("warning");
  final InputStream in = new Input();

  private Consumer<Message> page = _ -> {};
  private long bytesLeft;
  private ByteArrayInputStream typed = new ByteArrayInputStream(new byte[0]);
  private boolean isReading;
  private boolean isInputShut;

  synchronized void connect(Consumer<Message> messages) {
    page = messages;
    bytesLeft = RunLimits.OUTPUT_BYTES;
    isInputShut = false;
  }

  synchronized boolean isOverflowing() {
    return bytesLeft < 0;
  }

  synchronized boolean isReading() {
    return isReading;
  }

  /** Gives a waiting program a line, or with null the end of its input. False if none waits. */
  synchronized boolean type(@Nullable String line) {
    if (!isReading) {
      return false;
    }
    typed = new ByteArrayInputStream(line == null ? new byte[0] : (line + "\n").getBytes(UTF_8));
    isReading = false;
    notifyAll();
    return true;
  }

  /** Makes reading fail for the rest of this evaluation. */
  synchronized void shutInput() {
    isInputShut = true;
    notifyAll();
  }

  /** The language writes whole characters, so each write can be decoded by itself. */
  private synchronized void write(String kind, byte[] bytes, int offset, int length) {
    int shown = Math.clamp(bytesLeft, 0, length);
    bytesLeft -= length;
    if (shown > 0) {
      page.accept(Message.of(kind, new String(bytes, offset, shown, UTF_8)));
    }
  }

  private synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    if (typed.available() == 0) {
      awaitLine();
    }
    return typed.read(bytes, offset, length);
  }

  private synchronized void awaitLine() throws IOException {
    isReading = true;
    try {
      if (!isInputShut) {
        page.accept(Message.of("reading"));
      }
      while (isReading && !isInputShut) {
        wait();
      }
    } catch (InterruptedException stopped) {
      isInputShut = true;
    } finally {
      isReading = false;
    }
    if (isInputShut) {
      throw new InterruptedIOException("the run was stopped");
    }
  }

  private final class Output extends OutputStream {
    private final String kind;

    Output(String kind) {
      this.kind = kind;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      PageStreams.this.write(kind, bytes, offset, length);
    }
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return length == 0 ? 0 : PageStreams.this.read(bytes, offset, length);
    }
  }
}
