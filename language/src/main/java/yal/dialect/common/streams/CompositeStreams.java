package yal.dialect.common.streams;

import java.util.stream.IntStream;
import yal.dialect.common.data.Port;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.registry.Builtin;
import yal.values.Fault;

/** The streams that are made of other streams. Closing one leaves its parts open. */
public final class CompositeStreams {
  private CompositeStreams() {}

  @Builtin(
      names = "MAKE-BROADCAST-STREAM",
      takes = "streams...",
      help = "A stream that writes to all of these, which may be none.")
  static final class MakeBroadcastStream extends Routine {
    @Override
    protected long run(Call call) {
      return enter(
          call,
          new BroadcastPort(
              IntStream.range(0, call.count).mapToObj(i -> output(call, i)).toList()));
    }
  }

  @Builtin(
      names = "MAKE-CONCATENATED-STREAM",
      takes = "streams...",
      help = "A stream that reads these one after another.")
  static final class MakeConcatenatedStream extends Routine {
    @Override
    protected long run(Call call) {
      return enter(
          call,
          new ConcatenatedPort(
              IntStream.range(0, call.count).mapToObj(i -> input(call, i)).toList()));
    }
  }

  @Builtin(
      names = "MAKE-TWO-WAY-STREAM",
      takes = "input output",
      help = "A stream that reads the one and writes to the other.")
  static final class MakeTwoWayStream extends Routine {
    @Override
    protected long run(Call call) {
      return enter(call, new TwoWayPort(input(call, 0), output(call, 1), false));
    }
  }

  @Builtin(
      names = "MAKE-ECHO-STREAM",
      takes = "input output",
      help = "A two-way stream that also writes whatever is read.")
  static final class MakeEchoStream extends Routine {
    @Override
    protected long run(Call call) {
      return enter(call, new EchoPort(input(call, 0), output(call, 1)));
    }
  }

  @Builtin(
      names = "MAKE-SYNONYM-STREAM",
      takes = "symbol",
      help = "A stream that stands for the variable's value at each use.")
  static final class MakeSynonymStream extends Routine {
    @Override
    protected long run(Call call) {
      return enter(call, new SynonymPort(call.heap, call.symbol(0)));
    }
  }

  @Builtin(
      names = "SYNONYM-STREAM-SYMBOL",
      takes = "stream",
      help = "The variable that it stands for.")
  static final class SynonymStreamSymbol extends Routine {
    @Override
    protected long run(Call call) {
      if (!call.isA(0, SynonymPort.class)) {
        throw Fault.wrongType(call.get(0), "SYNONYM-STREAM");
      }
      return ((SynonymPort) call.heap.object(call.get(0))).variable.word();
    }
  }

  @Builtin(names = "%STREAM-PARTS", takes = "stream", help = "")
  static final class StreamParts extends Routine {
    @Override
    protected long run(Call call) {
      int first = call.stack.top();
      Port.require(call.heap, call.get(0)).parts().forEach(part -> call.stack.hold(part.word()));
      return call.context.lists.ofSlots(first, call.stack.top());
    }
  }

  private static long enter(Call call, Port port) {
    call.heap.makeRoomFor(1L + call.count);
    return call.heap.add(port, 1 + call.count).word();
  }

  private static Port input(Call call, int index) {
    Port port = Port.of(call.heap, call.get(index));
    if (port == null || !port.isInput()) {
      throw Port.notForInput(call.get(index));
    }
    return port;
  }

  private static Port output(Call call, int index) {
    Port port = Port.of(call.heap, call.get(index));
    if (port == null || !port.isOutput()) {
      throw Port.notForOutput(call.get(index));
    }
    return port;
  }
}
