package yal.dialect.common.builtins;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.dialect.common.data.StandardVariables;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.data.Substring;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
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
      return Word.truth(port(call).isInput());
    }
  }

  @Builtin(names = "OUTPUT-STREAM-P", takes = "stream", help = "Whether it can be written.")
  static final class OutputStreamP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(port(call).isOutput());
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

  @Builtin(
      names = "FILE-LENGTH",
      takes = "stream",
      help = "The number of bytes, or of integers, in its file.")
  static final class FileLength extends Routine {
    @Override
    protected long run(Call call) {
      if (!hasLength(Port.of(call.heap, call.get(0)))) {
        throw Fault.wrongType(call.get(0), "FILE-STREAM");
      }
      return Word.fixnum(openPort(call).end());
    }
  }

  @Builtin(
      names = "FILE-STRING-LENGTH",
      takes = "stream text",
      help = "How far writing the string or character would move the file's position.")
  static final class FileStringLength extends Routine {
    @Override
    protected long run(Call call) {
      Port port = port(call).meaning();
      String text =
          Word.isCharacter(call.get(1)) ? Character.toString(call.character(1)) : call.text(1);
      Charset charset = port.charset();
      return charset != null
          ? Word.fixnum(Port.byteCount(text, charset))
          : "T".equals(port.byteType()) ? Word.fixnum(1) : Word.NIL;
    }
  }

  @Builtin(
      names = "STREAM-EXTERNAL-FORMAT",
      takes = "stream",
      help = "The encoding of its file, as a keyword that OPEN takes.")
  static final class StreamExternalFormat extends Routine {
    @Override
    protected long run(Call call) {
      Charset charset = port(call).charset();
      return call.runtime.symbol(
          charset == null ? ":DEFAULT" : ":" + charset.name().toUpperCase(Locale.ROOT));
    }
  }

  @Builtin(names = "INTERACTIVE-STREAM-P", takes = "stream", help = "Whether it is the terminal's.")
  static final class InteractiveStreamP extends Routine {
    @Override
    protected long run(Call call) {
      Port port = port(call);
      return Word.truth(
          call.context.console.isTerminal()
              && port.isOpen()
              && (port.isInput()
                  ? port.reader().standardSource() != null
                  : port.meaning().isStandard()));
    }
  }

  @Builtin(names = "%BYTE-TYPE", takes = "stream", help = "")
  static final class ByteType extends Routine {
    @Override
    protected long run(Call call) {
      String type = port(call).byteType();
      return type == null ? Word.NIL : call.string(type);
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

    Port port = Port.of(runtime.heap, word);
    if (port == null) {
      throw Port.notForOutput(word == Word.UNBOUND ? Word.NIL : word);
    }
    return port.writer();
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
    Port port = Port.of(call.heap, word);
    if (port == null) {
      throw Port.notForInput(word == Word.UNBOUND ? Word.NIL : word);
    }
    InputPort reader = port.reader();
    call.stack.hold(reader.word());
    return reader;
  }

  private static boolean hasLength(@Nullable Port given) {
    Port port = given == null ? null : given.meaning();
    return port != null
        && ("FILE-STREAM".equals(port.type())
            || ("BROADCAST-STREAM".equals(port.type())
                && (port.parts().isEmpty() || hasLength(port.parts().getLast()))));
  }

  private static long position(Call call) {
    Port port = openPort(call);
    long here = port.position();
    if (call.count == 1) {
      return here < 0 ? Word.NIL : Word.fixnum(here);
    }
    long given = call.get(1);
    boolean isStart = given == call.runtime.symbol(":START");
    boolean isEnd = given == call.runtime.symbol(":END");
    if (!isStart && !isEnd && (!Word.isFixnum(given) || given < 0)) {
      throw Fault.wrongType(given, "(OR (AND FIXNUM (INTEGER 0)) (MEMBER :START :END))");
    }
    if (here < 0) {
      return Word.NIL;
    }
    long wanted = isStart ? 0 : isEnd ? port.end() : Word.fixnumValue(given);
    if (port.moveTo(wanted)) {
      return Word.fixnum(wanted);
    }
    if (port.isOutput()) {
      return Word.NIL;
    }
    throw Fault.of("{} is not a position in {}", given, call.get(0))
        .signals("STREAM-ERROR", ":DATUM", ":STREAM");
  }

  private static Port openPort(Call call) {
    port(call).requireOpen();
    port(call).meaning().requireOpen();
    return port(call);
  }

  private static Port port(Call call) {
    return Port.require(call.heap, call.get(0));
  }
}
