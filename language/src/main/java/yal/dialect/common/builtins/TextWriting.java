package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.dialect.common.data.KeywordArguments;
import yal.dialect.common.data.OutputPort;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.LispString;

/** Writing characters and strings as they are. None of this runs Lisp. */
public final class TextWriting {
  private TextWriting() {}

  /** A builtin that writes to a stream. */
  abstract static class ToStream extends SubrBody.Variadic {
    @SuppressWarnings("NullAway.Init") // Set by prepare.
    private CommonRuntime runtime;

    @Override
    protected void prepare() {
      runtime = CommonRuntime.of(site);
    }

    /** The stream that argument number {@code index} means, even if it is left out. */
    final OutputPort port(int first, int index) {
      return Streams.output(runtime, index < count ? stack.get(first + index) : Word.NIL);
    }

    final KeywordArguments bounds(int first) {
      return new KeywordArguments(context, name, first + 2, first + count, ":START", ":END");
    }

    final void writeString(int first) {
      String whole = count <= 2 ? LispString.text(heap, stack.get(first)) : null;
      port(first, 1)
          .write(whole != null ? whole : bounds(first).substring(stack.get(first)).text());
    }
  }

  @Builtin(
      names = "WRITE-CHAR",
      takes = "character [stream]",
      help = "Writes the character, which is the value.")
  abstract static class WriteChar extends ToStream {
    @Specialization
    @TruffleBoundary
    long write(int first) {
      port(first, 1).writeCharacter(LispString.codeOf(stack.get(first)));
      return stack.get(first);
    }
  }

  @Builtin(names = "TERPRI", takes = "[stream]", help = "Ends the line; NIL.")
  abstract static class Terpri extends ToStream {
    @Specialization
    @TruffleBoundary
    long write(int first) {
      port(first, 0).writeCharacter('\n');
      return Word.NIL;
    }
  }

  @Builtin(
      names = "WRITE-STRING",
      takes = "string [stream] keywords...",
      help = "Writes the characters of the string, which is the value. Takes :START and :END.")
  abstract static class WriteString extends ToStream {
    @Specialization
    @TruffleBoundary
    long write(int first) {
      writeString(first);
      return stack.get(first);
    }
  }

  @Builtin(
      names = "WRITE-LINE",
      takes = "string [stream] keywords...",
      help = "WRITE-STRING, and a newline.")
  abstract static class WriteLine extends ToStream {
    @Specialization
    @TruffleBoundary
    long write(int first) {
      writeString(first);
      port(first, 1).writeCharacter('\n');
      return stack.get(first);
    }
  }
}
