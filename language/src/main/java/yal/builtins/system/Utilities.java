package yal.builtins.system;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.builtins.symbols.PropertyFunctions;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.properties.Tracing;
import yal.registry.Builtin;
import yal.registry.Registry;
import yal.syntax.Console;
import yal.toplevel.Advice;
import yal.toplevel.ExitRequest;
import yal.values.Fault;

/** The clock, the collector, tracing, HELP and EXIT. */
public final class Utilities {
  private Utilities() {}

  @Builtin(names = "CLOCK", takes = "", help = "The milliseconds since the start.")
  abstract static class Clock extends SubrBody.Variadic {

    @Specialization
    long clock(@SuppressWarnings("unused") int first) {
      return Word.fixnum(site.context().elapsedMillis());
    }
  }

  @Builtin(
      names = "RECLAIM",
      takes = "",
      help = "Collects all garbage; how many more cells the program may keep.")
  abstract static class Reclaim extends SubrBody.Variadic {
    @Specialization
    long reclaim(@SuppressWarnings("unused") int first) {
      return Word.fixnum(heap.collect());
    }
  }

  @Builtin(
      names = "TRACE",
      takes = "names",
      help = "Makes a function, or each of a list, print its arguments and its value; NIL.")
  abstract static class Trace extends SubrBody.Unary {
    @Specialization
    long trace(long names) {
      return setTraced(site, names, true);
    }
  }

  @Builtin(names = "UNTRACE", takes = "names", help = "Undoes TRACE; NIL.")
  abstract static class Untrace extends SubrBody.Unary {
    @Specialization
    long untrace(long names) {
      return setTraced(site, names, false);
    }
  }

  @Builtin(names = "HELP", takes = "[name]", help = "Describes one builtin, or lists them all.")
  abstract static class Help extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long help(int first) {
      Console console = site.context().console;
      if (count == 0) {
        console.write(Registry.installedIn(site.context()).overview());
        return Word.NIL;
      }
      String text =
          Registry.installedIn(site.context())
              .help(context.symbols.require(stack.get(first)).name());
      if (text == null) {
        String near =
            Advice.didYouMean(
                context.symbols.get(stack.get(first)).name(),
                Registry.installedIn(site.context()).names());
        throw Fault.of(
            "{} is not a builtin; (HELP) lists them" + (near.isEmpty() ? "" : ". " + near),
            stack.get(first));
      }
      console.write(text + "\n");
      return stack.get(first);
    }
  }

  @Builtin(names = "EXIT", takes = "[status]", help = "Ends the run, with status 0 by default.")
  abstract static class Exit extends SubrBody.Variadic {
    @Specialization
    @TruffleBoundary
    long exit(int first) {
      throw new ExitRequest(count == 0 ? 0 : context.numbers.toCount(stack.get(first)), this);
    }
  }

  private static long setTraced(Site site, long names, boolean on) {
    Properties.of(site.context()).setTracing(Tracing.AS_ASKED);
    boolean justOne = Word.isSymbol(names) && names != Word.NIL;
    long list = justOne ? site.context().heap.cons(names, Word.NIL) : names;
    return PropertyFunctions.setFlags(site, list, Properties.of(site.context()).trace, on);
  }
}
