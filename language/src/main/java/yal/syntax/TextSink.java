package yal.syntax;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import yal.values.Fault;

/** Sends text to a stream as UTF-8. It takes no lock, and encodes many writes at once. */
final class TextSink {
  private static final int MOST_PENDING = 8192;

  private final OutputStream stream;
  private StringBuilder pending = new StringBuilder();

  TextSink(OutputStream stream) {
    this.stream = stream;
  }

  void write(String text, boolean flush) {
    pending.append(text);
    if (flush || pending.length() >= MOST_PENDING) {
      send();
    }
  }

  void write(char character) {
    pending.append(character);
    if (pending.length() >= MOST_PENDING) {
      send();
    }
  }

  private void send() {
    byte[] bytes = pending.toString().getBytes(StandardCharsets.UTF_8);
    if (pending.length() > 2 * MOST_PENDING) {
      pending = new StringBuilder();
    }
    pending.setLength(0);
    try {
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      throw Fault.of("cannot write the output: " + e.getMessage());
    }
  }
}
