package yal.dialect.common.streams;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.heap.Tracer;

/** A file that is being written. */
final class FilePort extends OutputPort {
  private final FileContents contents;

  FilePort(FileContents contents) {
    super(0);
    this.contents = contents;
  }

  @Override
  protected void send(String text) {
    contents.requireText().write(text);
  }

  @Override
  protected void send(char character) {
    contents.requireText().write(character);
  }

  @Override
  public void writeByte(long integer) {
    contents.requireIntegers().write(integer);
  }

  @Override
  public void flush() {
    contents.file().flush();
  }

  @Override
  protected void finish(boolean abort) {
    if (contents.text() != null) {
      contents.requireText().finish();
    }
    contents.file().close(abort);
  }

  @Override
  public String type() {
    return "FILE-STREAM";
  }

  @Override
  public @Nullable String byteType() {
    return contents.byteType();
  }

  @Override
  public @Nullable Charset charset() {
    return contents.charset();
  }

  @Override
  public long position() {
    return contents.position();
  }

  @Override
  public boolean moveTo(long position) {
    return contents.moveTo(position);
  }

  @Override
  public long end() {
    return contents.end();
  }

  @Override
  protected void trace(Tracer tracer) {
    tracer.trace(contents.file().stream);
  }
}
