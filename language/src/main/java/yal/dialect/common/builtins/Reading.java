package yal.dialect.common.builtins;

import yal.dialect.common.data.InputPort;
import yal.dialect.common.data.KeywordArguments;
import yal.dialect.common.data.StringPieces;
import yal.dialect.common.data.Substring;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.dialect.common.text.CommonTokenizer;
import yal.dialect.common.text.IntegerParser;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.syntax.Input;
import yal.syntax.ReadException;
import yal.syntax.Reader;
import yal.syntax.Scanner;
import yal.values.ErrorCode;
import yal.values.Fault;

/** READ and the other functions that take input from a stream. */
public final class Reading {
  private Reading() {}

  @Builtin(
      names = "READ READ-PRESERVING-WHITESPACE",
      takes = "[stream] [eof-error-p] [eof-value] [recursive-p]",
      help = "The next form.")
  static final class Read extends Routine {
    @Override
    protected long run(Call call) {
      return form(call);
    }
  }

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
      return Word.truth((isTyped(call, port) ? port.input.peekAhead(0) : port.peek()) != Input.END);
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
      return isTyped(call, port) && port.input.peekAhead(0) == Input.END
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
      InputPort port = Streams.input(call, 0);
      while (isTyped(call, port) && port.input.peekAhead(0) != Input.END) {
        port.input.skip(1);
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
          "The next character, left unread. Skips blanks if skip is T, or up to skip if it is a character.")
  static final class PeekChar extends Routine {
    @Override
    protected long run(Call call) {
      return peek(call);
    }
  }

  @Builtin(
      names = "READ-FROM-STRING",
      takes = "string [eof-error-p] [eof-value] keywords...",
      help =
          "The first form of the string, and the index after it. Takes :START, :END and :PRESERVE-WHITESPACE.",
      hasValues = true)
  static final class ReadFromString extends Routine {
    @Override
    protected long run(Call call) {
      return formOfString(call);
    }
  }

  @Builtin(
      names = "PARSE-INTEGER",
      takes = "string keywords...",
      help =
          "The integer that the string spells, and the index after it. Takes :START, :END, :RADIX and :JUNK-ALLOWED.",
      hasValues = true)
  static final class ParseInteger extends Routine {
    @Override
    protected long run(Call call) {
      return IntegerParser.parse(call);
    }
  }

  private static boolean isTyped(Call call, InputPort port) {
    return port.isStandard() && call.runtime.context.console.isTerminal();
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
    int next = port.peek();
    while (next != Input.END
        && skip != Word.NIL
        && (skip == Word.T ? IntegerParser.isBlank(next) : next != wanted)) {
      port.read();
      next = port.peek();
      call.context.interrupts.poll();
    }
    return next == Input.END ? atEnd(call, 2) : Word.character(next);
  }

  private static long form(Call call) {
    return form(call, Streams.input(call, 0).input, !call.name.equals("READ"));
  }

  private static long formOfString(Call call) {
    KeywordArguments keywords = call.keywords(3, ":START", ":END", ":PRESERVE-WHITESPACE");
    Substring part = keywords.substring(call.get(0));
    Input input = new StringPieces(part).input();
    long form = form(call, input, keywords.get(":PRESERVE-WHITESPACE") != Word.NIL);
    return call.context.values.of(form, Word.fixnum(part.start() + input.position()));
  }

  private static long form(Call call, Input input, boolean preservesWhitespace) {
    long form;
    try {
      form = new Reader(call.context.data, null, new CommonTokenizer(call.runtime, input)).read();
    } catch (ReadException mistake) {
      noteFailure(call, 0);
      throw Fault.of(mistake.code(), mistake.problem() + " (" + mistake.span().place() + ")");
    }
    if (!preservesWhitespace
        && input.peekAhead(0) != Input.END
        && Scanner.isBlank(input.peekAhead(0))
        && !input.follows(")\"")) {
      input.skip(1);
    }
    return form == Reader.END ? atEnd(call, 1) : form;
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
