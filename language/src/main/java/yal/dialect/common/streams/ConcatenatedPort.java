package yal.dialect.common.streams;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.Port;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Input;

/** Reads several streams to their ends, one after another. */
final class ConcatenatedPort extends RelayPort {
  private final List<Port> ports;
  private int current;

  /** The stream that the last character came from. A peek may have gone on from it since. */
  private int lastRead;

  ConcatenatedPort(List<Port> ports) {
    this.ports = ports;
  }

  @Override
  int peekSource() {
    return hasMore() ? ports.get(current).reader().peek() : Input.END;
  }

  @Override
  int readSource() {
    if (!hasMore()) {
      return Input.END;
    }
    lastRead = current;
    return ports.get(current).reader().read();
  }

  @Override
  void unreadSource(int code) {
    if (ports.isEmpty()) {
      throw notReadLast(code);
    }
    ports.get(lastRead).reader().unread(code);
    current = lastRead;
  }

  @Override
  public long readByte() {
    return hasMore() ? ports.get(current).reader().readByte() : Word.UNBOUND;
  }

  @Override
  public boolean hasMore() {
    while (current < ports.size() && !ports.get(current).reader().hasMore()) {
      current++;
    }
    return current < ports.size();
  }

  @Override
  public @Nullable InputPort standardSource() {
    for (Port port : parts()) {
      InputPort source = port.reader().standardSource();
      if (source != null || port.reader().hasMore()) {
        return source;
      }
    }
    return null;
  }

  @Override
  public List<Port> parts() {
    return ports.subList(current, ports.size());
  }

  @Override
  public String type() {
    return "CONCATENATED-STREAM";
  }

  @Override
  public @Nullable String byteType() {
    return ports.isEmpty() ? null : ports.get(Math.min(current, ports.size() - 1)).byteType();
  }

  @Override
  public long position() {
    return -1;
  }

  @Override
  public boolean moveTo(long position) {
    return false;
  }

  @Override
  protected void trace(Tracer tracer) {
    ports.forEach(port -> tracer.trace(port.word()));
  }

  @Override
  public String toString() {
    return type();
  }
}
