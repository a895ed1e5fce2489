package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.alist.Variables;
import yal.builtins.lists.Cells;
import yal.builtins.lists.ListFunctions;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Symbol;

/** The functions on cells that take an atom for the first cell of its property list. */
final class Atoms {
  /** What the 7090 had in the CAR of every atom. */
  private static final long ATOM_MARK = Word.fixnum(-1);

  private Atoms() {}

  @Builtin(
      names = Cells.PARTS,
      takes = "list",
      help =
          "The first half of a cell for each A, the second for each D. An atom's are -1 and its property list.")
  abstract static class Part extends Cells.Selector {
    @Specialization
    long part(long list) {
      return select(list);
    }

    @Override
    protected long ofAtom(long atom, boolean car) {
      if (car) {
        return ATOM_MARK;
      }
      if (!Word.isSymbol(atom)) {
        throw Fault.of("the atom {} has no CDR", atom);
      }
      Symbol symbol = context.symbols.get(atom);
      Properties.of(site.context()).expose(symbol);
      return symbol.properties().get();
    }
  }

  @Builtin(
      names = "RPLACD",
      takes = "cell value",
      help = "Changes the cell's CDR, or a symbol's property list; the cell.")
  @Primitive
  abstract static class Rplacd extends SubrBody.Binary {
    @Specialization(guards = "!isSymbol(cell)")
    long ofCell(long cell, long value) {
      heap.replaceCdr(Cells.requireCell(cell), value);
      return cell;
    }

    @Specialization(guards = "isSymbol(symbol)")
    long ofSymbol(long symbol, long value) {
      replaceProperties(site, context.symbols.get(symbol), value);
      return symbol;
    }
  }

  @Builtin(
      names = "ATTRIB",
      takes = "symbol-or-list more",
      help = "Joins more to the end of a property list or list; more.")
  abstract static class Attrib extends SubrBody.Binary {
    @Specialization
    @TruffleBoundary
    long attrib(long target, long more) {
      if (Word.isCell(target)) {
        heap.replaceCdr(lists.lastCell(target), more);
        return more;
      }
      Symbol symbol = context.symbols.require(target);
      Variables.requireAssignable(symbol);
      long present = symbol.properties().get();
      if (Word.isCell(present)) {
        heap.replaceCdr(lists.lastCell(present), more);
      }
      replaceProperties(site, symbol, Word.isCell(present) ? present : more);
      return more;
    }
  }

  @Builtin(
      names = "MEMBER",
      takes = "value list",
      help = "Whether an element is EQUAL to the value.")
  @Primitive(inert = true)
  abstract static class Member extends SubrBody.Binary {
    @Specialization
    long member(long value, long list) {
      return Word.truth(ListFunctions.findMember(context, value, list) != Word.NIL);
    }
  }

  @TruffleBoundary
  private static void replaceProperties(Site site, Symbol symbol, long list) {
    Variables.requireAssignable(symbol);
    symbol.properties().set(list);
    Properties.of(site.context()).refresh(symbol);
    Properties.of(site.context()).expose(symbol);
  }
}
