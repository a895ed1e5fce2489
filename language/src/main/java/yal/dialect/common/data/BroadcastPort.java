package yal.dialect.common.data;

import java.util.List;
import yal.heap.Tracer;
import yal.values.Fault;

/** Passes what is written on to any number of other streams. */
public final class BroadcastPort extends OutputPort {
  private final List<OutputPort> ports;

  public BroadcastPort(List<OutputPort> ports) {
    super(0);
    this.ports = ports;
  }

  @Override
  void send(String text) {
    for (OutputPort port : ports) {
      if (!port.isOpen()) {
        throw Fault.of("{} has been closed", port.word());
      }
      port.write(text);
    }
  }

  @Override
  public int column() {
    return ports.isEmpty() ? 0 : ports.getLast().column();
  }

  @Override
  public void flush() {
    ports.forEach(OutputPort::flush);
  }

  @Override
  public String type() {
    return "BROADCAST-STREAM";
  }

  @Override
  public long position() {
    return ports.isEmpty() ? 0 : ports.getLast().position();
  }

  @Override
  protected void trace(Tracer tracer) {
    ports.forEach(port -> tracer.trace(port.word()));
  }
}
