package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.builtins.symbols.Defining;
import yal.builtins.symbols.PropertyFunctions;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.toplevel.Loader;
import yal.values.Fault;
import yal.values.Symbol;

/** Making and showing what is on property lists. */
final class Indicators {
  private Indicators() {}

  @Builtin(
      names = "DEFINE",
      takes = "definitions",
      help = "Gives each (name function) of the list that EXPR; the list of the names.")
  abstract static class Define extends SubrBody.Unary {
    @Specialization
    long define(long definitions) {
      return Defining.defineEach(site.context(), definitions, Properties.of(site.context()).expr);
    }
  }

  @Builtin(
      names = "GET",
      takes = "symbol-or-list indicator",
      help = "What follows the indicator, or NIL. PNAME gives the name in words of six characters.")
  abstract static class Get extends SubrBody.Binary {
    @Specialization
    long get(long holder, long indicator) {
      long found = PropertyLists.of(site).search(holder, indicator);
      if (found == Word.NIL) {
        return ImpliedProperties.get(site.context(), holder, indicator);
      }
      return Word.isCell(heap.cdr(found)) ? heap.car(heap.cdr(found)) : Word.NIL;
    }
  }

  @Builtin(
      names = "REMPROP",
      takes = "symbol-or-list indicator",
      help =
          "Removes each occurrence of the indicator, with what follows it; NIL. A list keeps its first element.")
  abstract static class Remprop extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long remprop(long holder, long indicator) {
      PropertyLists properties = PropertyLists.of(site);
      if (Word.isCell(holder)) {
        properties.removeAfterFirst(holder, indicator);
      } else {
        properties.removeAll(context.symbols.require(holder), indicator);
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "CSET",
      takes = "symbol value",
      help = "Gives the symbol an APVAL; the list (value).")
  abstract static class Cset extends SubrBody.Binary {
    @Specialization
    long run(long symbol, long value) {
      return cset(site, context.symbols.require(symbol), value);
    }
  }

  @Builtin(names = "REMOB", takes = "symbol", help = "Takes the symbol off the object list; NIL.")
  abstract static class Remob extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long remob(long word) {
      Symbol symbol = context.symbols.require(word);
      if (context.symbols.isPermanent(symbol)) {
        throw Fault.of("{} belongs to the system and cannot be removed", word);
      }
      context.symbols.setInterned(symbol, false);
      return Word.NIL;
    }
  }

  @Builtin(names = "PRINTPROP", takes = "symbol", help = "Prints the symbol's properties; NIL.")
  abstract static class Printprop extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long printprop(long word) {
      YalContext context = site.context();
      Symbol symbol = context.symbols.require(word);
      long rest = symbol.properties().get();
      int length = lists.length(rest);
      context.console.freshLine();
      context.console.write("(PROPERTIES OF " + symbol.name() + ")\n");
      for (int i = 0; i < length; i++, rest = heap.cdr(rest)) {
        Loader.of(context).show(heap.car(rest));
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "PUNCHDEF",
      takes = "names",
      help = "Prints each name with its EXPR or FEXPR, as DEFLIST takes them; NIL.")
  abstract static class Punchdef extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long punchdef(long names) {
      Properties properties = Properties.of(site.context());
      int rest = stack.hold(names);
      for (int left = lists.length(names); left > 0; left--) {
        Symbol name = context.symbols.require(heap.car(stack.get(rest)));
        long function = properties.get(name, properties.expr);
        function = function == Word.NIL ? properties.get(name, properties.fexpr) : function;
        if (function != Word.NIL) {
          Loader.of(site.context()).show(lists.of(name.word(), function));
        }
        stack.set(rest, heap.cdr(stack.get(rest)));
      }
      return Word.NIL;
    }
  }

  @Builtin(
      names = "TRACESET UNTRACESET",
      takes = "names",
      help = "Makes each function print the SETQs among its PROG's statements, or stop that; NIL.")
  abstract static class Traceset extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long traceset(long names) {
      long flag = PropertyLists.of(site).traceset;
      return PropertyFunctions.setFlags(site, names, flag, name.equals("TRACESET"));
    }
  }

  @TruffleBoundary
  static long cset(Site site, Symbol symbol, long value) {
    site.context().stack.hold(symbol.word());
    Properties.of(site.context()).setApval(symbol, value);
    return symbol.apvalCell();
  }
}
