package yal.dialect.common.streams;

import java.nio.charset.Charset;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.Port;
import yal.heap.Heap;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** Stands for whatever stream a variable has at the time. */
final class SynonymPort extends Port {
  final Symbol variable;
  private final Heap heap;
  private boolean isAsked;

  SynonymPort(Heap heap, Symbol variable) {
    this.heap = heap;
    this.variable = variable;
  }

  @Override
  public boolean isInput() {
    return ask(Port::isInput);
  }

  @Override
  public boolean isOutput() {
    return ask(Port::isOutput);
  }

  @Override
  public InputPort reader() {
    requireOpen();
    return ask(Port::reader);
  }

  @Override
  public OutputPort writer() {
    requireOpen();
    return ask(Port::writer);
  }

  @Override
  public Port meaning() {
    return ask(Port::meaning);
  }

  @Override
  public @Nullable Pathname pathname() {
    return meaning().pathname();
  }

  @Override
  public String type() {
    return "SYNONYM-STREAM";
  }

  @Override
  public @Nullable String byteType() {
    return meaning().byteType();
  }

  @Override
  public @Nullable Charset charset() {
    return meaning().charset();
  }

  @Override
  public long position() {
    return ask(Port::position);
  }

  @Override
  public boolean moveTo(long position) {
    return ask(port -> port.moveTo(position));
  }

  @Override
  public long end() {
    return ask(Port::end);
  }

  @Override
  protected void trace(Tracer tracer) {
    tracer.trace(variable.word());
  }

  @Override
  public String toString() {
    return type() + " " + variable.name();
  }

  private <T> T ask(Function<Port, T> question) {
    long value = variable.globalValue().get();
    if (value == Word.UNBOUND) {
      throw Fault.of(ErrorCode.A8, "unbound variable {}", variable.word());
    }
    if (isAsked) {
      throw misuse(word(), "stands for itself");
    }
    isAsked = true;
    try {
      return question.apply(require(heap, value));
    } finally {
      isAsked = false;
    }
  }
}
