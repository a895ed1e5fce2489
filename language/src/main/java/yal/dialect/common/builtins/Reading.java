package yal.dialect.common.builtins;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.InputPort;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.IntegerParser;
import yal.dialect.common.text.Readtable;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.syntax.Input;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The functions that take characters from a stream. */
public final class Reading {
  private Reading() {}

  @Builtin(
      names = "READ-LINE",
      takes = "[stream] [eof-error-p] [eof-value] [recursive-p]",
      help = "The rest of the line, and whether the input ended in it.",
      hasValues = true)
  static final class ReadLine extends Routine {
    @Override
    protected long run(Call call) {
      return line(call);
    }
  }

  @Builtin(
      names = "READ-CHAR",
      takes = "[stream] [eof-error-p] [eof-value] [recursive-p]",
      help = "The next character.")
  static final class ReadChar extends Routine {
    @Override
    protected long run(Call call) {
      return character(call, Streams.input(call, 0).read());
    }
  }

  @Builtin(
      names = "LISTEN",
      takes = "[stream]",
      help = "Whether there is a character to read, without waiting for the keyboard.")
  static final class Listen extends Routine {
    @Override
    protected long run(Call call) {
      InputPort port = Streams.input(call, 0);
      Input typed = typed(call, port);
      return Word.truth(typed == null ? port.hasMore() : typed.peekAhead(0) != Input.END);
    }
  }

  @Builtin(
      names = "READ-CHAR-NO-HANG",
      takes = "[stream] [eof-error-p] [eof-value] [recursive-p]",
      help = "READ-CHAR, or NIL if that would wait for the keyboard.")
  static final class ReadCharNoHang extends Routine {
    @Override
    protected long run(Call call) {
      InputPort port = Streams.input(call, 0);
      Input typed = typed(call, port);
      return typed != null && typed.peekAhead(0) == Input.END
          ? Word.NIL
          : character(call, port.read());
    }
  }

  @Builtin(
      names = "CLEAR-INPUT",
      takes = "[stream]",
      help = "Drops what has been typed and not yet read; NIL.")
  static final class ClearInput extends Routine {
    @Override
    protected long run(Call call) {
      Input typed = typed(call, Streams.input(call, 0));
      while (typed != null && typed.peekAhead(0) != Input.END) {
        typed.skip(1);
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "UNREAD-CHAR",
      takes = "character [stream]",
      help = "Puts back the character that was read last; NIL.")
  static final class UnreadChar extends Routine {
    @Override
    protected long run(Call call) {
      Streams.input(call, 1).unread(call.character(0));
      return Word.NIL;
    }
  }

  @Builtin(
      names = "PEEK-CHAR",
      takes = "[skip] [stream] [eof-error-p] [eof-value] [recursive-p]",
      help =
          "The next character, left unread. Skips blanks if skip is T, or up to skip if it is a"
              + " character.")
  static final class PeekChar extends Routine {
    @Override
    protected long run(Call call) {
      return peek(call);
    }
  }

  @Builtin(
      names = "PARSE-INTEGER",
      takes = "string keywords...",
      help =
          "The integer that the string spells, and the index after it. Takes :START, :END, :RADIX"
              + " and :JUNK-ALLOWED.",
      hasValues = true)
  static final class ParseInteger extends Routine {
    @Override
    protected long run(Call call) {
      return IntegerParser.parse(call);
    }
  }

  /** What has been typed, if the stream's next character is to come from the keyboard. */
  private static @Nullable Input typed(Call call, InputPort port) {
    InputPort source = call.context.console.isTerminal() ? port.standardSource() : null;
    return source == null ? null : source.input;
  }

  private static long character(Call call, int code) {
    return code == Input.END ? atEnd(call, 1) : Word.character(code);
  }

  /** The arguments from {@code index} on are eof-error-p and eof-value. */
  private static long atEnd(Call call, int index) {
    if (call.get(index, Word.T) != Word.NIL) {
      noteFailure(call, index - 1);
      throw Fault.of(ErrorCode.R4, call.name + " is at the end of the input");
    }
    return call.get(index + 1);
  }

  /** Keeps the stream or string in that argument for STREAM-ERROR-STREAM. */
  private static void noteFailure(Call call, int index) {
    call.runtime
        .variable("%*FAILED-INPUT*")
        .set(call.isTrue(index) ? call.get(index) : call.runtime.standard.input.get());
  }

  private static long peek(Call call) {
    InputPort port = Streams.input(call, 1);
    long skip = call.get(0);
    int wanted = skip == Word.NIL || skip == Word.T ? Input.END : call.character(0);
    Readtable table = Readtable.current(call.heap, call.runtime.standard);
    IntPredicate isBlank = table == null ? IntegerParser::isBlank : table::isBlank;
    int next = port.peek();
    while (next != Input.END
        && skip != Word.NIL
        && (skip == Word.T ? isBlank.test(next) : next != wanted)) {
      port.read();
      next = port.peek();
      call.context.interrupts.poll();
    }
    return next == Input.END ? atEnd(call, 2) : Word.character(next);
  }

  private static long line(Call call) {
    InputPort port = Streams.input(call, 0);
    if (port.peek() == Input.END) {
      return call.context.values.of(atEnd(call, 1), Word.T);
    }
    String line = port.input.takeRestOfLine();
    boolean hasEnded = port.read() == Input.END;
    return call.context.values.of(call.string(line), Word.truth(hasEnded));
  }
}
