package yal.builtins.symbols;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Symbol;

/** Reading and changing property lists. */
public final class PropertyFunctions {
  private PropertyFunctions() {}

  @Builtin(names = "GET", takes = "symbol indicator", help = "The property's value, or NIL.")
  @Primitive(inert = true)
  abstract static class Get extends SubrBody.Binary {
    @Specialization
    long get(long symbol, long indicator) {
      // Old programs ask this of any atom, such as a number in an expression.
      if (!Word.isSymbol(symbol) && !Word.isCell(symbol)) {
        return Word.NIL;
      }
      return Properties.of(site.context()).get(context.symbols.require(symbol), indicator);
    }
  }

  @Builtin(
      names = "PUTPROP",
      takes = "symbol value indicator",
      help = "Sets a property; the value. An EXPR or FEXPR defines a function.")
  abstract static class Putprop extends SubrBody.Variadic {
    @Specialization
    long putprop(int first) {
      Symbol symbol = context.symbols.require(stack.get(first));
      Properties.of(site.context()).put(symbol, stack.get(first + 2), stack.get(first + 1));
      return stack.get(first + 1);
    }
  }

  @Builtin(names = "PUT", takes = "symbol indicator value", help = "PUTPROP with the value last.")
  abstract static class Put extends SubrBody.Variadic {
    @Specialization
    long put(int first) {
      Symbol symbol = context.symbols.require(stack.get(first));
      Properties.of(site.context()).put(symbol, stack.get(first + 1), stack.get(first + 2));
      return stack.get(first + 2);
    }
  }

  @Builtin(names = "REMPROP", takes = "symbol indicator", help = "Removes a property; NIL.")
  abstract static class Remprop extends SubrBody.Binary {
    @Specialization
    long remprop(long symbol, long indicator) {
      Properties.of(site.context()).remove(context.symbols.require(symbol), indicator);
      return Word.NIL;
    }
  }

  @Builtin(
      names = "DEFLIST",
      takes = "definitions indicator",
      help = "Gives each (name value) of the list that property; the list of the names.")
  abstract static class Deflist extends SubrBody.Binary {
    @Specialization
    long deflist(long definitions, long indicator) {
      return Defining.defineEach(site.context(), definitions, indicator);
    }
  }

  @Builtin(
      names = "FLAG",
      takes = "symbols indicator",
      help = "Puts the indicator on each symbol as a flag; NIL.")
  abstract static class Flag extends SubrBody.Binary {
    @Specialization
    long flag(long symbols, long indicator) {
      return setFlags(site, symbols, indicator, true);
    }
  }

  @Builtin(
      names = "REMFLAG",
      takes = "symbols indicator",
      help = "Removes that flag from each symbol; NIL.")
  abstract static class Remflag extends SubrBody.Binary {
    @Specialization
    long remflag(long symbols, long indicator) {
      return setFlags(site, symbols, indicator, false);
    }
  }

  @Builtin(names = "PLIST", takes = "symbol", help = "The property list: (indicator value ...).")
  abstract static class Plist extends SubrBody.Unary {
    @Specialization
    long plist(long word) {
      Symbol symbol = context.symbols.require(word);
      Properties.of(site.context()).expose(symbol);
      return symbol.properties().get();
    }
  }

  @Builtin(
      names = "ATTRIB",
      takes = "symbol properties",
      help = "Joins the properties to the end of the symbol's property list; the properties.")
  abstract static class Attrib extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long attrib(long word, long more) {
      Symbol symbol = context.symbols.require(word);
      if (lists.length(more) % 2 != 0) {
        throw Fault.of("{} is not of the form (indicator value ...)", more);
      }
      long present = symbol.properties().get();
      if (Word.isCell(present)) {
        heap.replaceCdr(lists.lastCell(present), more);
      } else {
        symbol.properties().set(more);
      }
      Properties.of(site.context()).refresh(symbol);
      Properties.of(site.context()).expose(symbol);
      return more;
    }
  }

  /** FLAG or REMFLAG. May collect. */
  @TruffleBoundary
  public static long setFlags(Site site, long symbols, long indicator, boolean on) {
    YalContext context = site.context();
    Properties properties = Properties.of(site.context());
    Symbol[] all = new Symbol[context.lists.length(symbols)];
    long rest = symbols;
    for (int i = 0; i < all.length; i++, rest = context.heap.cdr(rest)) {
      all[i] = context.symbols.require(context.heap.car(rest));
    }
    context.stack.hold(symbols);
    int heldIndicator = context.stack.hold(indicator);
    for (Symbol symbol : all) {
      properties.setFlag(symbol, context.stack.get(heldIndicator), on);
    }
    return Word.NIL;
  }
}
