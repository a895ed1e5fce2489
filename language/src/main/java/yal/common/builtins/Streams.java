package yal.common.builtins;

import yal.common.data.FilePort;
import yal.common.data.InputPort;
import yal.common.data.OutputPort;
import yal.common.data.Port;
import yal.common.data.StandardVariables;
import yal.common.data.StringPort;
import yal.common.data.Substring;
import yal.common.eval.Call;
import yal.common.eval.Table;
import yal.common.eval.World;
import yal.heap.Heap;
import yal.heap.Word;
import yal.runtime.Fault;

/** Making and closing streams, and finding the one that an argument means. */
public final class Streams {
  private Streams() {}

  public static Table table() {
    return new Table("Streams and files")
        .function(
            "STREAMP",
            "value",
            "Whether the value is a stream.",
            call -> Word.truth(call.isA(0, Port.class)))
        .function(
            "INPUT-STREAM-P",
            "stream",
            "Whether it can be read.",
            call -> Word.truth(port(call) instanceof InputPort))
        .function(
            "OUTPUT-STREAM-P",
            "stream",
            "Whether it can be written.",
            call -> Word.truth(port(call) instanceof OutputPort))
        .function(
            "OPEN-STREAM-P",
            "stream",
            "Whether it has not been closed.",
            call -> Word.truth(port(call).isOpen()))
        .function(
            "MAKE-STRING-OUTPUT-STREAM",
            "",
            "A stream that collects a string.",
            call -> {
              call.heap.makeRoomFor(1);
              return call.heap.add(new StringPort(call.heap, 0), 1).word();
            })
        .function(
            "GET-OUTPUT-STREAM-STRING",
            "stream",
            "What has been written to such a stream since the last call.",
            call ->
                call.string(
                    call.object(0, StringPort.class, "a stream that collects a string").take()))
        .function(
            "MAKE-STRING-INPUT-STREAM",
            "string [start] [end]",
            "A stream that reads the string.",
            call -> {
              Substring part = Substring.of(call.machine, call.get(0), call.get(1), call.get(2));
              return InputPort.ofString(call.heap, call.get(0), part).word();
            })
        .internal(
            "%OPEN-INPUT",
            "path",
            call -> {
              String path = FileFunctions.fileName(call);
              return InputPort.ofText(call.heap, path, call.world.library.loader.readFile(path))
                  .word();
            })
        .internal(
            "%OPEN-OUTPUT",
            "path appends",
            call -> {
              call.heap.makeRoomFor(1);
              FilePort file =
                  call.heap.add(
                      FilePort.open(
                          call.world.library.env, FileFunctions.fileName(call), call.isTrue(1)),
                      1);
              call.world.openPorts.add(file);
              return file.word();
            })
        .internal(
            "%CLOSE",
            "stream abort",
            call -> {
              call.world.openPorts.remove(port(call));
              port(call).close(call.isTrue(1));
              return Word.T;
            });
  }

  /** NIL stands for *STANDARD-OUTPUT*, and T for the terminal. */
  static OutputPort output(World world, long stream) {
    StandardVariables standard = world.standard;
    long word = stream == Word.NIL ? standard.output.get() : stream;
    word = word == Word.T ? standard.terminalOutput.get() : word;
    if (Word.isObject(word)
        && world.heap.object(word) instanceof OutputPort port
        && port.isOpen()) {
      return port;
    }
    throw unusable(world.heap, word, OutputPort.class, "an output stream");
  }

  /** The stream stays alive for the rest of the call, whatever becomes of the variables. */
  static OutputPort output(Call call, int index) {
    OutputPort port = output(call.world, call.get(index));
    call.stack.hold(port.word());
    return port;
  }

  static InputPort input(Call call, int index) {
    StandardVariables standard = call.world.standard;
    long word = call.isTrue(index) ? call.get(index) : standard.input.get();
    // *QUERY-IO* and its kin go both ways.
    if (word == Word.T || word == standard.terminalOutput.get()) {
      word = standard.terminalInput.get();
    }
    if (Word.isObject(word) && call.heap.object(word) instanceof InputPort port && port.isOpen()) {
      call.stack.hold(word);
      return port;
    }
    throw unusable(call.heap, word, InputPort.class, "an input stream");
  }

  private static Port port(Call call) {
    return call.object(0, Port.class, "a stream");
  }

  private static Fault unusable(Heap heap, long word, Class<? extends Port> type, String what) {
    return Word.isObject(word) && type.isInstance(heap.object(word))
        ? Fault.of("{} has been closed", word)
        : Fault.of("{} is not " + what, word == Word.UNBOUND ? Word.NIL : word);
  }
}
