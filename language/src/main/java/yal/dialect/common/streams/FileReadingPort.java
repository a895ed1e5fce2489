package yal.dialect.common.streams;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.heap.Tracer;

/** A file of integers that is being read, or any file that is being both read and written. */
final class FileReadingPort extends RelayPort {
  private final FileContents contents;
  private final @Nullable FilePort writer;

  FileReadingPort(FileContents contents, @Nullable FilePort writer) {
    this.contents = contents;
    this.writer = writer;
  }

  @Override
  int peekSource() {
    long position = contents.position();
    int code = readSource();
    contents.moveTo(position);
    return code;
  }

  @Override
  int readSource() {
    return contents.requireText().read();
  }

  @Override
  void unreadSource(int code) {
    long position = contents.position();
    long before = position - byteCount(Character.toString(code), contents.requireText().charset);
    if (before < 0 || !contents.moveTo(before) || peekSource() != code) {
      contents.moveTo(position);
      throw notReadLast(code);
    }
  }

  @Override
  public long readByte() {
    return contents.requireIntegers().read();
  }

  @Override
  public boolean hasMore() {
    long position = contents.file().position();
    return contents.file().read() >= 0 && contents.file().moveTo(position);
  }

  @Override
  public boolean isOutput() {
    return writer != null;
  }

  @Override
  public OutputPort writer() {
    requireOpen();
    settle();
    return writer == null ? super.writer() : writer.writer();
  }

  @Override
  protected void finish(boolean abort) {
    if (writer == null) {
      contents.file().close(abort);
    } else {
      writer.close(abort);
    }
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
    settle();
    return contents.position();
  }

  @Override
  public boolean moveTo(long position) {
    settle();
    return contents.moveTo(position);
  }

  @Override
  public long end() {
    return contents.end();
  }

  @Override
  protected void trace(Tracer tracer) {
    if (writer != null) {
      tracer.trace(writer.word());
    }
  }

  @Override
  public String toString() {
    return writer == null ? super.toString() : "IO STREAM";
  }
}
