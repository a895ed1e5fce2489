package yal.dialect.common.streams;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.heap.Tracer;

/** Reads from one stream, and writes to another. */
public final class TwoWayPort extends Port {
  private final Port from;
  private final Port to;
  private final boolean isStandard;

  public TwoWayPort(Port from, Port to, boolean isStandard) {
    this.from = from;
    this.to = to;
    this.isStandard = isStandard;
  }

  @Override
  public boolean isStandard() {
    return isStandard;
  }

  @Override
  public boolean isInput() {
    return true;
  }

  @Override
  public boolean isOutput() {
    return true;
  }

  @Override
  public InputPort reader() {
    requireOpen();
    return from.reader();
  }

  @Override
  public OutputPort writer() {
    requireOpen();
    return to.writer();
  }

  @Override
  public List<Port> parts() {
    return List.of(from, to);
  }

  @Override
  public String type() {
    return "TWO-WAY-STREAM";
  }

  @Override
  public @Nullable String byteType() {
    return from.byteType();
  }

  @Override
  protected void trace(Tracer tracer) {
    parts().forEach(port -> tracer.trace(port.word()));
  }

  @Override
  public String toString() {
    return type();
  }
}
