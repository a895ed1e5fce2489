package yal.common.builtins;

import yal.common.data.OutputPort;
import yal.common.data.StringPort;
import yal.common.eval.Call;
import yal.common.eval.Table;
import yal.common.text.Format;
import yal.common.text.Output;
import yal.heap.Word;
import yal.runtime.LispString;

/** Output. */
public final class Writing {
  private Writing() {}

  public static Table table() {
    return new Table("Reading and printing")
        .function(
            "PRIN1",
            "value [stream]",
            "Writes the value so that it reads back; the value.",
            call -> print(call, "", true, ""))
        .function(
            "PRINC",
            "value [stream]",
            "Writes the value for people, without quotes or bars; the value.",
            call -> print(call, "", false, ""))
        .function(
            "PRINT",
            "value [stream]",
            "PRIN1 after a newline and before a blank.",
            call -> print(call, "\n", true, " "))
        .function(
            "PRIN1-TO-STRING",
            "value",
            "What PRIN1 would write.",
            call -> call.string(Output.text(call.world, call.get(0), true)))
        .function(
            "PRINC-TO-STRING",
            "value",
            "What PRINC would write.",
            call -> call.string(Output.text(call.world, call.get(0), false)))
        .function(
            "FRESH-LINE",
            "[stream]",
            "Ends the line if anything is on it, and says whether there was.",
            call -> Word.truth(Streams.output(call, 0).freshLine()))
        .function(
            "FINISH-OUTPUT FORCE-OUTPUT",
            "[stream]",
            "Sends on what has been written; NIL.",
            call -> {
              Streams.output(call, 0).flush();
              return Word.NIL;
            })
        .function(
            "FORMAT",
            "destination control arguments...",
            "Writes by the control string to a stream, T or a string with a fill pointer. For NIL, gives the text.",
            Writing::format)
        .internal(
            "%FORMAT-SOME",
            "stream control arguments",
            call -> {
              OutputPort port = Streams.output(call, 0);
              int first = call.stack.top();
              int end = first + call.context.lists.spread(call.get(2));
              return Word.fixnum(Format.write(call.world, port, call.first + 1, first, end));
            });
  }

  private static long print(Call call, String before, boolean readably, String after) {
    OutputPort port = Streams.output(call, 1);
    if (!before.isEmpty()) {
      port.write(before);
    }
    Output.print(call.world, call.get(0), readably, port);
    if (!after.isEmpty()) {
      port.write(after);
    }
    return call.get(0);
  }

  private static long format(Call call) {
    if (LispString.is(call.heap, call.get(0))) {
      long arguments = call.context.lists.ofSlots(call.first + 2, call.first + call.count);
      call.world.callBuiltin("%FORMAT-INTO", call.get(0), call.get(1), arguments);
      return Word.NIL;
    }
    // Here T means *STANDARD-OUTPUT*, as a missing argument does elsewhere.
    OutputPort port =
        call.isTrue(0)
            ? Streams.output(call, call.get(0) == Word.T ? call.count : 0)
            : new StringPort(call.heap, 0);
    Format.write(call.world, port, call.first + 1, call.first + 2, call.first + call.count);
    return call.isTrue(0) ? Word.NIL : call.string(((StringPort) port).take());
  }
}
