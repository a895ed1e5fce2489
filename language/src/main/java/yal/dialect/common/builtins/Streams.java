package yal.dialect.common.builtins;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.BroadcastPort;
import yal.dialect.common.data.FilePort;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.data.Substring;
import yal.dialect.common.files.FileNames;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Routine;
import yal.heap.Heap;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.toplevel.FileAccess;
import yal.toplevel.Loader;
import yal.values.Fault;

/** Making and closing streams, and finding the one that an argument means. */
public final class Streams {
  private Streams() {}

  @Builtin(names = "STREAMP", takes = "value", help = "Whether the value is a stream.")
  static final class Streamp extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(call.isA(0, Port.class));
    }
  }

  @Builtin(names = "INPUT-STREAM-P", takes = "stream", help = "Whether it can be read.")
  static final class InputStreamP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(port(call) instanceof InputPort);
    }
  }

  @Builtin(names = "OUTPUT-STREAM-P", takes = "stream", help = "Whether it can be written.")
  static final class OutputStreamP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(port(call) instanceof OutputPort);
    }
  }

  @Builtin(names = "OPEN-STREAM-P", takes = "stream", help = "Whether it has not been closed.")
  static final class OpenStreamP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(port(call).isOpen());
    }
  }

  @Builtin(
      names = "FILE-POSITION",
      takes = "stream [position]",
      help = "How far it has got, or NIL. With a position, :START or :END, first goes there.")
  static final class FilePosition extends Routine {
    @Override
    protected long run(Call call) {
      return Streams.position(call);
    }
  }

  @Builtin(names = "FILE-LENGTH", takes = "stream", help = "The number of bytes in its file.")
  static final class FileLength extends Routine {
    @Override
    protected long run(Call call) {
      if (!"FILE-STREAM".equals(port(call).type())) {
        throw Fault.of("{} is not of type FILE-STREAM", call.get(0));
      }
      return Word.fixnum(openPort(call).end());
    }
  }

  @Builtin(
      names = "MAKE-BROADCAST-STREAM",
      takes = "streams...",
      help = "A stream that writes to all of these, which may be none.")
  static final class MakeBroadcastStream extends Routine {
    @Override
    protected long run(Call call) {
      return broadcast(call);
    }
  }

  @Builtin(names = "%STREAM-TYPE", takes = "value", help = "", hasValues = true)
  static final class StreamType extends Routine {
    @Override
    protected long run(Call call) {
      String type = call.isA(0, Port.class) ? port(call).type() : null;
      return type == null ? Word.NIL : call.runtime.symbol(type);
    }
  }

  @Builtin(names = "%STRING-OUTPUT", takes = "", help = "", hasValues = true)
  static final class StringOutput extends Routine {
    @Override
    protected long run(Call call) {
      call.heap.makeRoomFor(1);
      return call.heap.add(new StringPort(call.heap, 0), 1).word();
    }
  }

  @Builtin(
      names = "GET-OUTPUT-STREAM-STRING",
      takes = "stream",
      help = "What has been written to such a stream since the last call.")
  static final class GetOutputStreamString extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(
          call.object(0, StringPort.class, "a stream that collects a string").take());
    }
  }

  @Builtin(
      names = "MAKE-STRING-INPUT-STREAM",
      takes = "string [start] [end]",
      help = "A stream that reads the string.")
  static final class MakeStringInputStream extends Routine {
    @Override
    protected long run(Call call) {
      Substring part =
          Substring.of(call.context, call.get(0), call.get(1, Word.UNBOUND), call.get(2));
      return InputPort.ofString(call.heap, call.get(0), part).word();
    }
  }

  @Builtin(names = "%OPEN-INPUT", takes = "path external-format", help = "", hasValues = true)
  static final class OpenInput extends Routine {
    @Override
    protected long run(Call call) {
      return openInput(call);
    }
  }

  @Builtin(
      names = "%OPEN-OUTPUT",
      takes = "path appends external-format",
      help = "",
      hasValues = true)
  static final class OpenOutput extends Routine {
    @Override
    protected long run(Call call) {
      call.heap.makeRoomFor(1);
      FilePort file =
          call.heap.add(
              FilePort.open(
                  call.runtime.context.env,
                  FileNames.fileName(call.runtime, call.get(0)),
                  call.isTrue(1),
                  Objects.requireNonNullElse(charset(call, 2), StandardCharsets.UTF_8)),
              1);
      file.setPathname(FileNames.resolved(call.runtime, call.get(0)));
      call.runtime.openPorts.add(file);
      return file.word();
    }
  }

  @Builtin(names = "%CLOSE", takes = "stream abort", help = "", hasValues = true)
  static final class Close extends Routine {
    @Override
    protected long run(Call call) {
      call.runtime.openPorts.remove(port(call));
      port(call).close(call.isTrue(1));
      return Word.T;
    }
  }

  /** NIL stands for *STANDARD-OUTPUT*, and T for the terminal. */
  static OutputPort output(CommonRuntime runtime, long stream) {
    StandardVariables standard = runtime.standard;
    long word = stream == Word.NIL ? standard.output.get() : stream;
    word = word == Word.T ? standard.terminal.get() : word;
    if (Word.isObject(word)
        && runtime.heap.object(word) instanceof OutputPort port
        && port.isOpen()) {
      return port;
    }
    throw unusable(runtime.heap, word, OutputPort.class, "an output stream");
  }

  /** The stream stays alive for the rest of the call, whatever becomes of the variables. */
  public static OutputPort output(Call call, int index) {
    OutputPort port = output(call.runtime, call.get(index));
    call.stack.hold(port.word());
    return port;
  }

  public static InputPort input(Call call, int index) {
    StandardVariables standard = call.runtime.standard;
    long word = call.isTrue(index) ? call.get(index) : standard.input.get();
    word = word == Word.T ? standard.terminal.get() : word;
    // *QUERY-IO* and its kin go both ways.
    if (word == standard.terminalOutput.get()) {
      word = standard.terminalInput.get();
    }
    if (Word.isObject(word) && call.heap.object(word) instanceof InputPort port && port.isOpen()) {
      call.stack.hold(word);
      return port;
    }
    throw unusable(call.heap, word, InputPort.class, "an input stream");
  }

  private static long openInput(Call call) {
    String path = FileNames.fileName(call.runtime, call.get(0));
    Charset charset = charset(call, 1);
    String text =
        charset == null
            ? Loader.of(call.runtime.context).readFile(path)
            : FileAccess.access(
                call.runtime.context.env,
                "read",
                path,
                file -> decode(file.readAllBytes(), charset));
    InputPort port =
        InputPort.ofFile(call.heap, path, text, charset == null ? StandardCharsets.UTF_8 : charset);
    port.setPathname(FileNames.resolved(call.runtime, call.get(0)));
    return port.word();
  }

  private static String decode(byte[] bytes, Charset charset) throws IOException {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new IOException("it is no text in " + charset, e);
    }
  }

  /** That of an :EXTERNAL-FORMAT, or null for :DEFAULT. */
  private static @Nullable Charset charset(Call call, int index) {
    String name =
        TextFunctions.designated(call, index).toUpperCase(Locale.ROOT).replace("LATIN-", "LATIN");
    if (name.equals("DEFAULT")) {
      return null;
    }
    Charset charset = Charset.forName(name, null);
    if (charset == null) {
      throw Fault.of("the external format {} is not supported here", call.get(index));
    }
    return charset;
  }

  private static long position(Call call) {
    Port port = openPort(call);
    if (call.count == 1) {
      long position = port.position();
      return position < 0 ? Word.NIL : Word.fixnum(position);
    }
    long wanted =
        call.get(1) == call.runtime.symbol(":START")
            ? 0
            : call.get(1) == call.runtime.symbol(":END") ? port.end() : call.natural(1);
    if (port.isStandard()) {
      return Word.NIL;
    }
    if (port.moveTo(wanted)) {
      return Word.fixnum(wanted);
    }
    throw port instanceof InputPort
        ? Fault.of("{} is not a position in {}", call.get(1), call.get(0))
        : Fault.of("moving in an output stream is standard Common Lisp, but is not supported here");
  }

  private static long broadcast(Call call) {
    List<OutputPort> ports = new ArrayList<>();
    for (int i = 0; i < call.count; i++) {
      ports.add(call.object(i, OutputPort.class, "an output stream"));
    }
    call.heap.makeRoomFor(1L + call.count);
    return call.heap.add(new BroadcastPort(ports), 1 + call.count).word();
  }

  private static Port openPort(Call call) {
    if (!port(call).isOpen()) {
      throw Fault.of("{} has been closed", call.get(0));
    }
    return port(call);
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
