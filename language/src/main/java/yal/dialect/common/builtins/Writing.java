package yal.dialect.common.builtins;

import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.StringPort;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.Output;
import yal.dialect.common.text.format.Format;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.LispString;

/** PRINT, FORMAT and the other functions that write to a stream. */
public final class Writing {
  private Writing() {}

  @Builtin(
      names = "PRIN1",
      takes = "value [stream]",
      help = "Writes the value so that it reads back; the value.")
  static final class Prin1 extends Routine {
    @Override
    protected long run(Call call) {
      return print(call, "", true, "");
    }
  }

  @Builtin(
      names = "PRINC",
      takes = "value [stream]",
      help = "Writes the value for people, without quotes or bars; the value.")
  static final class Princ extends Routine {
    @Override
    protected long run(Call call) {
      return print(call, "", false, "");
    }
  }

  @Builtin(
      names = "PRINT",
      takes = "value [stream]",
      help = "PRIN1 after a newline and before a blank.")
  static final class Print extends Routine {
    @Override
    protected long run(Call call) {
      return print(call, "\n", true, " ");
    }
  }

  @Builtin(names = "PRIN1-TO-STRING", takes = "value", help = "What PRIN1 would write.")
  static final class Prin1ToString extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(Output.text(call.runtime, call.get(0), true));
    }
  }

  @Builtin(names = "PRINC-TO-STRING", takes = "value", help = "What PRINC would write.")
  static final class PrincToString extends Routine {
    @Override
    protected long run(Call call) {
      return call.string(Output.text(call.runtime, call.get(0), false));
    }
  }

  @Builtin(
      names = "FRESH-LINE",
      takes = "[stream]",
      help = "Ends the line if anything is on it, and says whether there was.")
  static final class FreshLine extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(Streams.output(call, 0).freshLine());
    }
  }

  @Builtin(
      names = "FINISH-OUTPUT FORCE-OUTPUT",
      takes = "[stream]",
      help = "Sends on what has been written; NIL.")
  static final class FinishOutput extends Routine {
    @Override
    protected long run(Call call) {
      Streams.output(call, 0).flush();
      return Word.NIL;
    }
  }

  @Builtin(
      names = "FORMAT",
      takes = "destination control arguments...",
      help =
          "Writes by the control string to a stream, T or a string with a fill pointer. For NIL,"
              + " gives the text.")
  static final class FormatBuiltin extends Routine {
    @Override
    protected long run(Call call) {
      return format(call);
    }
  }

  @Builtin(names = "%FORMAT-SOME", takes = "stream control arguments", help = "", hasValues = true)
  static final class FormatSome extends Routine {
    @Override
    protected long run(Call call) {
      OutputPort port = Streams.output(call, 0);
      int first = call.stack.top();
      int end = first + call.context.lists.spread(call.get(2));
      return Word.fixnum(Format.write(call.runtime, port, call.first + 1, first, end));
    }
  }

  private static long print(Call call, String before, boolean readably, String after) {
    OutputPort port = Streams.output(call, 1);
    if (!before.isEmpty()) {
      port.write(before);
    }
    Output.print(call.runtime, call.get(0), readably, port);
    if (!after.isEmpty()) {
      port.write(after);
    }
    return call.get(0);
  }

  private static long format(Call call) {
    if (LispString.is(call.heap, call.get(0))) {
      long arguments = call.context.lists.ofSlots(call.first + 2, call.first + call.count);
      call.runtime.callBuiltin("%FORMAT-INTO", call.get(0), call.get(1), arguments);
      return Word.NIL;
    }
    // Here T means *STANDARD-OUTPUT*, as a missing argument does elsewhere.
    OutputPort port =
        call.isTrue(0)
            ? Streams.output(call, call.get(0) == Word.T ? call.count : 0)
            : new StringPort(call.heap, 0);
    Format.write(call.runtime, port, call.first + 1, call.first + 2, call.first + call.count);
    return call.isTrue(0) ? Word.NIL : call.string(((StringPort) port).take());
  }
}
