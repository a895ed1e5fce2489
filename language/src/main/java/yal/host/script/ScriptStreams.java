package yal.host.script;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Lisp's standard streams, on the readers and writers of whichever script context is in use. */
final class ScriptStreams {
  private ScriptStreams() {}

  static OutputStream to(Supplier<Writer> writer) {
    return new ByteArrayOutputStream() {
      @Override
      public void flush() throws IOException {
        if (size() > 0) {
          writer.get().write(toString(StandardCharsets.UTF_8));
          writer.get().flush();
          reset();
        }
      }
    };
  }

  static InputStream from(Supplier<Reader> reader) {
    return new InputStream() {
      private InputStream line = InputStream.nullInputStream();

      @Override
      public int read() throws IOException {
        fill();
        return line.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        fill();
        return line.read(bytes, offset, length);
      }

      private void fill() throws IOException {
        if (line.available() == 0) {
          StringBuilder text = new StringBuilder();
          for (int next = reader.get().read();
              next >= 0;
              next = next == '\n' ? -1 : reader.get().read()) {
            text.append((char) next);
          }
          line = new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
        }
      }
    };
  }
}
