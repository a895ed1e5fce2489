package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.KeywordArguments;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.data.Port;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.syntax.Input;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/** Reading and writing integers, and whole sequences. */
public final class Transfers {
  private Transfers() {}

  @Builtin(
      names = "READ-BYTE",
      takes = "stream [eof-error-p] [eof-value]",
      help = "The next integer of a binary stream.")
  static final class ReadByte extends Routine {
    @Override
    protected long run(Call call) {
      long integer = Port.require(call.heap, call.get(0)).reader().readByte();
      if (integer == Word.UNBOUND && call.get(1, Word.T) != Word.NIL) {
        throw Fault.of(ErrorCode.R4, "READ-BYTE is at the end of the input", call.get(0))
            .signals("END-OF-FILE", ":STREAM");
      }
      return integer == Word.UNBOUND ? call.get(2) : integer;
    }
  }

  @Builtin(
      names = "WRITE-BYTE",
      takes = "integer stream",
      help = "Writes the integer, which is the value, to a binary stream.")
  abstract static class WriteByte extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long write(long integer, long stream) {
      Port.require(heap, stream).writer().writeByte(integer);
      return integer;
    }
  }

  @Builtin(
      names = "READ-SEQUENCE",
      takes = "sequence stream keywords...",
      help =
          "Fills the sequence from :START up to :END. The index of the first place that got"
              + " nothing.")
  static final class ReadSequence extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(read(call));
    }
  }

  @Builtin(
      names = "WRITE-SEQUENCE",
      takes = "sequence stream keywords...",
      help =
          "Writes the characters or integers of the sequence, which is the value. Takes :START and"
              + " :END.")
  static final class WriteSequence extends Routine {
    @Override
    protected long run(Call call) {
      write(call);
      return call.get(0);
    }
  }

  private static int read(Call call) {
    KeywordArguments bounds = call.keywords(2, ":START", ":END");
    int index = Sequences.start(call.context, bounds.get(":START", Word.UNBOUND));
    int end = index + Sequences.count(call.context, call.get(0), index, bounds.get(":END"));
    InputPort port = Streams.input(call, 1);
    Indexed vector = Indexed.of(call.heap, call.get(0));
    int rest =
        call.stack.hold(
            vector == null ? Sequences.tail(call.context, call.get(0), index, Word.NIL) : Word.NIL);
    boolean isBinary = port.byteType() != null;
    for (; index < end; index++) {
      long element = isBinary ? port.readByte() : character(port.read());
      if (element == Word.UNBOUND) {
        break;
      }
      if (vector == null) {
        call.heap.replaceCar(call.stack.get(rest), element);
        call.stack.set(rest, call.heap.cdr(call.stack.get(rest)));
      } else {
        vector.set(index, element);
      }
      call.context.interrupts.pollAt(index);
    }
    return index;
  }

  private static long character(int code) {
    return code == Input.END ? Word.UNBOUND : Word.character(code);
  }

  private static void write(Call call) {
    KeywordArguments bounds = call.keywords(2, ":START", ":END");
    int start = Sequences.start(call.context, bounds.get(":START", Word.UNBOUND));
    int end = start + Sequences.count(call.context, call.get(0), start, bounds.get(":END"));
    OutputPort port = Streams.output(call, 1);
    Indexed vector = Indexed.of(call.heap, call.get(0));
    if (vector instanceof LispString string) {
      port.write(string.text(start, end));
      return;
    }
    long rest =
        vector == null ? Sequences.tail(call.context, call.get(0), start, Word.NIL) : Word.NIL;
    boolean isBinary = port.byteType() != null;
    for (int index = start; index < end; index++) {
      long element = vector == null ? call.heap.car(rest) : vector.get(index);
      rest = vector == null ? call.heap.cdr(rest) : rest;
      if (isBinary && !Word.isCharacter(element)) {
        port.writeByte(element);
      } else {
        port.writeCharacter(LispString.codeOf(element));
      }
    }
  }
}
