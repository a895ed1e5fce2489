package yal.dialect.common.streams;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.heap.Tracer;

/** Passes what is written on to any number of other streams. The last of them answers questions. */
final class BroadcastPort extends OutputPort {
  private final List<Port> ports;

  BroadcastPort(List<Port> ports) {
    super(0);
    this.ports = ports;
  }

  @Override
  protected void send(String text) {
    for (Port port : ports) {
      port.writer().write(text);
    }
  }

  @Override
  public void writeByte(long integer) {
    for (Port port : ports) {
      port.writer().writeByte(integer);
    }
  }

  @Override
  public int column() {
    return ports.isEmpty() ? 0 : ports.getLast().writer().column();
  }

  @Override
  public void flush() {
    ports.forEach(port -> port.writer().flush());
  }

  @Override
  public List<Port> parts() {
    return ports;
  }

  @Override
  public String type() {
    return "BROADCAST-STREAM";
  }

  @Override
  public @Nullable String byteType() {
    return ports.isEmpty() ? "T" : ports.getLast().byteType();
  }

  @Override
  public @Nullable Charset charset() {
    return ports.isEmpty() ? null : ports.getLast().charset();
  }

  @Override
  public long position() {
    return ports.isEmpty() ? 0 : ports.getLast().position();
  }

  @Override
  public boolean moveTo(long position) {
    boolean hasMoved = true;
    for (Port port : ports) {
      hasMoved &= port.moveTo(position);
    }
    return hasMoved;
  }

  @Override
  public long end() {
    return ports.isEmpty() ? 0 : ports.getLast().end();
  }

  @Override
  protected void trace(Tracer tracer) {
    ports.forEach(port -> tracer.trace(port.word()));
  }
}
