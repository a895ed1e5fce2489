package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.heap.ConsCounter;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.toplevel.Loader;
import yal.values.Fault;

/** The cons counter, and what there is of the compiler and the 7090. */
public final class Housekeeping {
  private Housekeeping() {}

  @Builtin(
      names = "COUNT",
      takes = "limit",
      help =
          "Makes more conses than the limit error F1. With NIL, goes on counting after UNCOUNT; NIL.")
  abstract static class Count extends SubrBody.Unary {
    @Specialization
    long count(long limit) {
      if (limit == Word.NIL) {
        heap.counter.turn(true);
      } else {
        heap.counter.set(new ConsCounter.State(true, 0, context.numbers.toCount(limit)));
      }
      return Word.NIL;
    }
  }

  @Builtin(names = "UNCOUNT", takes = "[ignored]", help = "Turns the cons counter off; NIL.")
  abstract static class Uncount extends SubrBody.Variadic {
    @Specialization
    long uncount(@SuppressWarnings("unused") int first) {
      heap.counter.turn(false);
      return Word.NIL;
    }
  }

  @Builtin(names = "SPEAK", takes = "[ignored]", help = "The conses that have been counted.")
  abstract static class Speak extends SubrBody.Variadic {
    @Specialization
    long speak(@SuppressWarnings("unused") int first) {
      return Word.fixnum(heap.counter.state().counted());
    }
  }

  @Builtin(names = "RECLAIM", takes = "", help = "Collects all garbage; NIL.")
  abstract static class Reclaim extends SubrBody.Variadic {
    @Specialization
    long reclaim(@SuppressWarnings("unused") int first) {
      heap.collect();
      return Word.NIL;
    }
  }

  @Builtin(names = "PUNCH", takes = "value", help = "PRINT, since there is no card punch.")
  abstract static class Punch extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long punch(long value) {
      Loader.of(site.context()).show(value);
      return value;
    }
  }

  @Builtin(names = "TEMPUS-FUGIT", takes = "", help = "Prints the time since the start; NIL.")
  abstract static class Time extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long time(@SuppressWarnings("unused") int first) {
      YalContext context = site.context();
      context.console.freshLine();
      context.console.write("THE TIME IS " + context.elapsedMillis() + " MILLISECONDS\n");
      return Word.NIL;
    }
  }

  @Builtin(
      names = "COMPILE SPECIAL UNSPECIAL COMMON UNCOMMON",
      takes = "names",
      help = "Does nothing, since every function is compiled when that pays; the names.")
  abstract static class Declare extends SubrBody.Unary {
    @Specialization
    long declare(long names) {
      lists.length(names);
      return names;
    }
  }

  @Builtin(
      names = "EXCISE",
      takes = "all",
      help = "Does nothing: the compiler takes no cells; NIL.")
  abstract static class Excise extends SubrBody.Unary {
    @Specialization
    long excise(@SuppressWarnings("unused") long all) {
      return Word.NIL;
    }
  }

  @Builtin(
      names = "LAP CP1 DUMP LOAD OPDEFINE PAUSE PLB PUNCHLAP READLAP",
      takes = "arguments...",
      help = "An error: these need an IBM 7090.")
  abstract static class Refuse extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long refuse(@SuppressWarnings("unused") int first) {
      throw Fault.of(name + " is not supported: it needs an IBM 7090");
    }
  }
}
