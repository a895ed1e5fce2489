package yal.builtins.system;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import yal.builtins.symbols.Strings;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.syntax.Reader;
import yal.toplevel.Loader;
import yal.toplevel.TopLevel;
import yal.values.ErrorCode;
import yal.values.Fault;

/** Reading, printing and loading. */
public final class InputOutput {
  private InputOutput() {}

  @Builtin(names = "PRINT", takes = "value", help = "Writes the value and ends the line.")
  abstract static class Print extends SubrBody.Unary {
    @Specialization
    long print(long value) {
      write(site, value, true);
      site.context().console.write("\n");
      return value;
    }
  }

  @Builtin(names = "PRIN1", takes = "value", help = "Writes the value so that it reads back.")
  abstract static class Prin1 extends SubrBody.Unary {
    @Specialization
    long prin1(long value) {
      return write(site, value, true);
    }
  }

  @Builtin(names = "PRINC", takes = "value", help = "Writes the value without quotes or bars.")
  abstract static class Princ extends SubrBody.Unary {
    @Specialization
    long princ(long value) {
      return write(site, value, false);
    }
  }

  @Builtin(names = "TERPRI", takes = "", help = "Ends the line.")
  abstract static class Terpri extends SubrBody.Variadic {
    @Specialization
    long terpri(@SuppressWarnings("unused") int first) {
      site.context().console.write("\n");
      return Word.NIL;
    }
  }

  @Builtin(
      names = "READ",
      takes = "[at-end]",
      help = "The next form of standard input. At its end, at-end if given, else error R4.")
  abstract static class Read extends SubrBody.Variadic {
    @Specialization
    long read(int first) {
      long form = TopLevel.of(site.context()).readData();
      if (form == Reader.END && count == 0) {
        throw Fault.of(ErrorCode.R4, "READ is at the end of the input");
      }
      return form == Reader.END ? stack.get(first) : form;
    }
  }

  @Builtin(names = "LOAD", takes = "path", help = "Evaluates the forms of a file; T.")
  abstract static class Load extends SubrBody.Unary {
    @Specialization
    long load(VirtualFrame frame, long path) {
      Loader loader = Loader.of(site.context());
      Source source = loader.open(Strings.characters(site, path));
      long outer = site.context().callsFromJava.leave(framePointer(frame));
      try {
        loader.run(source, Word.NIL, this);
      } finally {
        site.context().callsFromJava.comeBack(outer);
      }
      return Word.T;
    }
  }

  @TruffleBoundary
  private static long write(Site site, long value, boolean readably) {
    site.context().printer.print(value, readably, site.context().console::write);
    return value;
  }
}
