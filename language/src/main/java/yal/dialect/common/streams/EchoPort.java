package yal.dialect.common.streams;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Input;

/** A two-way stream that also writes whatever is read from it. */
final class EchoPort extends RelayPort {
  private final Port from;
  private final Port to;

  /** How many of the next characters have been put back, and so were written before. */
  private int echoed;

  EchoPort(Port from, Port to) {
    this.from = from;
    this.to = to;
  }

  @Override
  int peekSource() {
    return from.reader().peek();
  }

  @Override
  int readSource() {
    int code = from.reader().read();
    if (echoed > 0) {
      echoed--;
    } else if (code != Input.END) {
      to.writer().writeCharacter(code);
    }
    return code;
  }

  @Override
  void unreadSource(int code) {
    from.reader().unread(code);
    echoed++;
  }

  @Override
  public long readByte() {
    long integer = from.reader().readByte();
    if (integer != Word.UNBOUND) {
      to.writer().writeByte(integer);
    }
    return integer;
  }

  @Override
  public boolean hasMore() {
    return from.reader().hasMore();
  }

  @Override
  public @Nullable InputPort standardSource() {
    return from.reader().standardSource();
  }

  @Override
  public boolean isOutput() {
    return true;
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
    return "ECHO-STREAM";
  }

  @Override
  public @Nullable String byteType() {
    return from.byteType();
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
    parts().forEach(port -> tracer.trace(port.word()));
  }

  @Override
  public String toString() {
    return type();
  }
}
