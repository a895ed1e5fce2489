package yal.builtins.lists;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;

/** The elementary functions. Each compiles to a few instructions. */
public final class Cells {
  private Cells() {}

  /** The names of CAR, CDR and their compositions. */
  public static final String PARTS =
      "CAR CDR CAAR CADR CDAR CDDR CAAAR CAADR CADAR CADDR CDAAR CDADR CDDAR CDDDR CAAAAR"
          + " CAAADR CAADAR CAADDR CADAAR CADADR CADDAR CADDDR CDAAAR CDAADR CDADAR CDADDR"
          + " CDDAAR CDDADR CDDDAR CDDDDR";

  /** Takes cells apart as its name says. A dialect may say otherwise what an atom's parts are. */
  @Primitive(inert = true)
  public abstract static class Selector extends SubrBody.Unary {
    @CompilationFinal(dimensions = 1)
    private boolean[] takesCar = new boolean[0];

    @CompilationFinal private boolean sawAtom;

    @Override
    protected void prepare() {
      String letters = letters();
      takesCar = new boolean[letters.length()];
      for (int i = 0; i < takesCar.length; i++) {
        takesCar[i] = letters.charAt(takesCar.length - 1 - i) == 'A';
      }
    }

    /** The As and Ds, as they are in the name of CADR. */
    protected String letters() {
      return name.substring(1, name.length() - 1);
    }

    protected long ofAtom(long atom, boolean car) {
      if (atom != Word.NIL) {
        throw Fault.of(car ? "the atom {} has no CAR" : "the atom {} has no CDR", atom)
            .expecting("LIST");
      }
      return Word.NIL;
    }

    @ExplodeLoop
    protected final long select(long list) {
      long part = list;
      for (boolean car : takesCar) {
        if (Word.isCell(part)) {
          part = car ? heap.car(part) : heap.cdr(part);
        } else {
          if (!sawAtom) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            sawAtom = true;
          }
          part = ofAtom(part, car);
        }
      }
      return part;
    }
  }

  @Builtin(
      names = PARTS,
      takes = "list",
      help = "Takes the first half of a cell for each A, the second for each D, from the right.")
  abstract static class Part extends Selector {
    @Specialization
    long part(long list) {
      return select(list);
    }
  }

  @Builtin(names = "CONS", takes = "car cdr", help = "A new cell.")
  @Primitive
  abstract static class Cons extends SubrBody.Binary {
    @Specialization
    long cons(VirtualFrame frame, long car, long cdr) {
      return heap.cons(car, cdr, top(frame));
    }
  }

  @Builtin(names = "LIST", takes = "values...", help = "A new list of the values.")
  @Primitive
  abstract static class NewList extends SubrBody.Variadic implements SubrBody.AnyCount {
    @Override
    public long apply(YalContext context, int first, int count) {
      return context.lists.ofSlots(first, first + count);
    }

    @Specialization
    @ExplodeLoop
    long list(int first) {
      long list = Word.NIL;
      for (int i = count - 1; i >= 0; i--) {
        list = heap.cons(stack.get(first, i), list, first + i);
      }
      return list;
    }
  }

  @Builtin(names = "ATOM", takes = "value", help = "Whether the value is anything but a cell.")
  @Primitive(inert = true)
  abstract static class Atom extends SubrBody.Unary {
    @Specialization
    long atom(long value) {
      return Word.truth(!Word.isCell(value));
    }
  }

  @Builtin(names = "CONSP", takes = "value", help = "Whether the value is a cell.")
  @Primitive(inert = true)
  abstract static class Consp extends SubrBody.Unary {
    @Specialization
    long consp(long value) {
      return Word.truth(Word.isCell(value));
    }
  }

  @Builtin(names = "LISTP", takes = "value", help = "Whether the value is a cell or NIL.")
  @Primitive(inert = true)
  abstract static class Listp extends SubrBody.Unary {
    @Specialization
    long listp(long value) {
      return Word.truth(Word.isCell(value) || value == Word.NIL);
    }
  }

  @Builtin(names = "SYMBOLP", takes = "value", help = "Whether the value is a symbol.")
  @Primitive(inert = true)
  abstract static class Symbolp extends SubrBody.Unary {
    @Specialization
    long symbolp(long value) {
      return Word.truth(Word.isSymbol(value));
    }
  }

  @Builtin(
      names = "EQ",
      takes = "a b",
      help = "Whether they are the same cell, symbol or small number.")
  @Primitive(inert = true)
  abstract static class Eq extends SubrBody.Binary {
    @Specialization
    long eq(long a, long b) {
      return Word.truth(a == b);
    }
  }

  @Builtin(names = "NULL NOT", takes = "value", help = "Whether the value is NIL.")
  @Primitive(inert = true)
  abstract static class Null extends SubrBody.Unary {
    @Specialization
    long isNull(long value) {
      return Word.truth(value == Word.NIL);
    }
  }

  @Builtin(names = "RPLACA", takes = "cell value", help = "Changes the cell's CAR; the cell.")
  @Primitive
  abstract static class Rplaca extends SubrBody.Binary {
    @Specialization
    long rplaca(long cell, long value) {
      heap.replaceCar(requireCell(cell), value);
      return cell;
    }
  }

  @Builtin(names = "RPLACD", takes = "cell value", help = "Changes the cell's CDR; the cell.")
  @Primitive
  abstract static class Rplacd extends SubrBody.Binary {
    @Specialization
    long rplacd(long cell, long value) {
      heap.replaceCdr(requireCell(cell), value);
      return cell;
    }
  }

  public static long requireCell(long word) {
    if (!Word.isCell(word)) {
      throw Fault.of("{} is not a cell", word).expecting("CONS");
    }
    return word;
  }
}
