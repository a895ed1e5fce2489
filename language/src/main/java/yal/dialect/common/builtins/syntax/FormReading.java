package yal.dialect.common.builtins.syntax;

import java.util.function.LongSupplier;
import yal.dialect.common.builtins.Streams;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.KeywordArguments;
import yal.dialect.common.data.StringPieces;
import yal.dialect.common.data.Substring;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.CommonTokenizer;
import yal.dialect.common.text.Readtable;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Reader;
import yal.values.ErrorCode;
import yal.values.Fault;

/** READ and the other functions that take whole forms. */
public final class FormReading {
  private FormReading() {}

  @Builtin(
      names = "READ READ-PRESERVING-WHITESPACE",
      takes = "[stream] [eof-error-p] [eof-value] [recursive-p]",
      help = "The next form.")
  static final class Read extends Routine {
    @Override
    protected long run(Call call) {
      InputPort port = Streams.input(call, 0);
      long form = next(tokens(call, port, call.isTrue(3)), port::word);
      if (call.name.equals("READ") && !call.isTrue(3)) {
        skipBlank(call, port.input);
      }
      return form == Reader.END ? atEnd(call, port::word) : form;
    }
  }

  @Builtin(
      names = "READ-FROM-STRING",
      takes = "string [eof-error-p] [eof-value] keywords...",
      help =
          "The first form of the string, and the index after it. Takes :START, :END and"
              + " :PRESERVE-WHITESPACE.",
      hasValues = true)
  static final class ReadFromString extends Routine {
    @Override
    protected long run(Call call) {
      KeywordArguments keywords = call.keywords(3, ":START", ":END", ":PRESERVE-WHITESPACE");
      boolean preservesWhitespace = keywords.get(":PRESERVE-WHITESPACE") != Word.NIL;
      Substring part = keywords.substring(call.get(0));
      Input input = new StringPieces(part).input();
      LongSupplier stream = () -> InputPort.over(call.heap, input).word();
      long form =
          next(
              new CommonTokenizer(call.runtime, input).ofStream(Word.UNBOUND, true, false), stream);
      if (!preservesWhitespace) {
        skipBlank(call, input);
      }
      return call.context.values.of(
          form == Reader.END ? atEnd(call, stream) : form,
          Word.fixnum(part.start() + input.position()));
    }
  }

  @Builtin(
      names = "READ-DELIMITED-LIST",
      takes = "character [stream] [recursive-p]",
      help = "A list of the forms up to the character.")
  static final class ReadDelimitedList extends Routine {
    @Override
    protected long run(Call call) {
      InputPort port = Streams.input(call, 1);
      CommonTokenizer tokens = tokens(call, port, call.isTrue(2));
      tokens.endAt(call.character(0));
      int list = call.context.lists.begin();
      for (long form = next(tokens, port::word);
          form != Reader.END;
          form = next(tokens, port::word)) {
        call.context.lists.add(list, form);
        call.context.interrupts.poll();
      }
      if (!tokens.isAtDelimiter()) {
        String wanted = Character.toString(call.character(0));
        throw failure(ErrorCode.R4, "the input ended before a " + wanted, port::word);
      }
      long forms = call.context.lists.finish(list);
      return call.runtime.standard.readSuppress.get() == Word.NIL ? forms : Word.NIL;
    }
  }

  /** What a standard macro reads, in a list that is empty if it reads nothing. */
  @Builtin(names = "%READ-AS", takes = "role stream character number", help = "")
  static final class ReadAs extends Routine {
    @Override
    protected long run(Call call) {
      InputPort port = Streams.input(call, 1);
      CommonTokenizer tokens = tokens(call, port, true);
      tokens.beginWith(
          call.natural(0),
          call.character(2),
          call.isTrue(3) ? call.integer(3).abs().toString() : "");
      long form = next(tokens, port::word);
      return form == Reader.END ? Word.NIL : call.heap.cons(form, Word.NIL);
    }
  }

  /** READ as LOAD does it, which keeps the places of lists. At the end, the stream itself. */
  @Builtin(names = "%READ-PROGRAM", takes = "stream", help = "")
  static final class ReadProgram extends Routine {
    @Override
    protected long run(Call call) {
      InputPort port = Streams.input(call, 0);
      long form = next(tokens(call, port, false).ofProgram(), port::word);
      return form == Reader.END ? call.get(0) : form;
    }
  }

  private static CommonTokenizer tokens(Call call, InputPort port, boolean isRecursive) {
    return new CommonTokenizer(call.runtime, port.input)
        .ofStream(port.word(), "STRING-STREAM".equals(port.type()), isRecursive);
  }

  private static long next(CommonTokenizer tokens, LongSupplier stream) {
    try {
      return tokens.reader().read();
    } catch (ReadException mistake) {
      throw failure(
          mistake.code(), mistake.problem() + " (" + mistake.span().place() + ")", stream);
    }
  }

  /** The blank that has ended a name or a number goes with it. */
  private static void skipBlank(Call call, Input input) {
    if (!input.follows(")\"")) {
      Readtable table = Readtable.current(call.heap, call.runtime.standard);
      int next = input.peekAhead(0);
      input.skip(next != Input.END && table != null && table.isBlank(next) ? 1 : 0);
    }
  }

  private static long atEnd(Call call, LongSupplier stream) {
    if (call.get(1, Word.T) != Word.NIL) {
      throw failure(ErrorCode.R4, call.name + " is at the end of the input", stream);
    }
    return call.get(2);
  }

  private static Fault failure(ErrorCode code, String problem, LongSupplier stream) {
    // The text may quote the input, and {} would stand for the stream.
    return Fault.of(code, problem.replace("{}", "{ }"), stream.getAsLong())
        .signals(code == ErrorCode.R4 ? "END-OF-FILE" : "READER-ERROR", ":STREAM");
  }
}
