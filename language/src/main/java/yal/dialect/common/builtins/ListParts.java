package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import yal.builtins.lists.Cells;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Arity;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Lists;

/** The functions on lists that are called too often to be written in Lisp. */
public final class ListParts {
  private static final String ORDINALS =
      "FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH";

  private ListParts() {}

  @Builtin(names = ORDINALS, takes = "list", help = "The element that the name says.")
  static final class Ordinal extends Cells.Selector {
    @Override
    protected String letters() {
      return "A" + "D".repeat(List.of(Arity.words(ORDINALS)).indexOf(name));
    }

    @Override
    protected long execute(VirtualFrame frame, long list) {
      return select(list);
    }
  }

  @Builtin(names = "REST", takes = "list", help = "CDR.")
  static final class Rest extends Cells.Selector {
    @Override
    protected String letters() {
      return "D";
    }

    @Override
    protected long execute(VirtualFrame frame, long list) {
      return select(list);
    }
  }

  @Builtin(names = "LIST*", takes = "first more...", help = "LIST whose last argument is the tail.")
  @Primitive
  abstract static class ListStar extends SubrBody.Variadic {
    @Specialization
    @ExplodeLoop
    long list(int first) {
      long list = stack.get(first, count - 1);
      for (int i = count - 2; i >= 0; i--) {
        list = heap.cons(stack.get(first, i), list, first + i);
      }
      return list;
    }
  }

  @Builtin(names = "ACONS", takes = "key value pairs", help = "The pairs with one more in front.")
  @Primitive
  abstract static class Acons extends SubrBody.Variadic {
    @Specialization
    long acons(int first) {
      long pair = heap.cons(stack.get(first, 0), stack.get(first, 1), first + count);
      return heap.cons(pair, stack.get(first, 2), first);
    }
  }

  @Builtin(
      names = "MAKE-LIST",
      takes = "size &key initial-element",
      help = "A list of that many elements.")
  static final class MakeList extends KeywordBody {
    @CompilationFinal private int element;

    @Override
    protected void declare() {
      element = keyword("initial-element");
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      long list = Word.NIL;
      for (int left = context.numbers.toCount(get(first, 0)); left > 0; left--) {
        list = cons(first, get(first, element), list);
      }
      return list;
    }
  }

  @Builtin(names = "COPY-LIST %COPY-LIST", takes = "list", help = "The same elements in new cells.")
  abstract static class CopyList extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long copy(long list) {
      int end = stack.hold(Lists.hasMore(list) ? heap.cdr(lists.lastCell(list)) : Word.NIL);
      int copy = lists.begin();
      Sequences.addAll(context, copy, list, cellsOf(context, list));
      lists.endWith(copy, stack.get(end));
      return lists.finish(copy);
    }
  }

  @Builtin(names = "LAST", takes = "list [n]", help = "The last n cells.")
  @Primitive(inert = true)
  abstract static class Last extends SubrBody.Few {
    @Specialization
    long last(long list, long n, long unused, long alsoUnused) {
      if (count == 1) {
        return Lists.hasMore(list) ? lists.lastCell(list) : Word.NIL;
      }
      long tail = list;
      for (int left = cellsOf(context, list) - context.numbers.toCount(n); left > 0; left--) {
        tail = heap.cdr(tail);
      }
      return tail;
    }
  }

  @Builtin(names = "BUTLAST", takes = "list [n]", help = "A copy without the last n elements.")
  abstract static class Butlast extends SubrBody.Few {
    @Specialization
    @TruffleBoundary
    long butlast(long list, long n, long unused, long alsoUnused) {
      int kept = cellsOf(context, list) - (count == 1 ? 1 : context.numbers.toCount(n));
      int copy = lists.begin();
      Sequences.addAll(context, copy, list, kept);
      return lists.finish(copy);
    }
  }

  @Builtin(
      names = "REVAPPEND NRECONC",
      takes = "list tail",
      help = "The elements backwards, in front of the tail.")
  abstract static class Revappend extends SubrBody.Binary {
    @Specialization
    long revappend(long list, long tail) {
      return lists.reverseOnto(list, lists.length(list), tail);
    }
  }

  @Builtin(
      names = "GETF",
      takes = "list indicator [default]",
      help = "The value after the indicator in a property list.")
  @Primitive(inert = true)
  abstract static class Getf extends SubrBody.Few {
    @Specialization
    long getf(long list, long indicator, long otherwise, long unused) {
      return valueOf(context, list, indicator, count == 3 ? otherwise : Word.NIL);
    }
  }

  @Builtin(
      names = "GET",
      takes = "symbol indicator [default]",
      help = "The value of a symbol's property.")
  @Primitive(inert = true)
  abstract static class Get extends SubrBody.Few {
    @Specialization
    long get(long symbol, long indicator, long otherwise, long unused) {
      long list = context.symbols.require(symbol).properties().get();
      return valueOf(context, list, indicator, count == 3 ? otherwise : Word.NIL);
    }
  }

  @Builtin(names = "%PROPERTY", takes = "list indicator", help = "")
  @Primitive(inert = true)
  abstract static class Property extends SubrBody.Binary {
    @Specialization
    long find(long list, long indicator) {
      return tailAt(context, list, indicator);
    }
  }

  private static long valueOf(YalContext context, long list, long indicator, long otherwise) {
    long tail = tailAt(context, list, indicator);
    return tail == Word.NIL ? otherwise : context.heap.car(context.heap.cdr(tail));
  }

  /** The tail of a property list that starts with the indicator, or NIL. */
  private static long tailAt(YalContext context, long list, long indicator) {
    long rest = list;
    for (int steps = 0; context.lists.continues(list, rest, steps); steps++) {
      long next = context.heap.cdr(rest);
      if (!Word.isCell(next)) {
        throw Fault.of("{} is not a property list", list, next).expecting(1, "CONS");
      }
      if (context.heap.car(rest) == indicator) {
        break;
      }
      rest = context.heap.cdr(next);
    }
    return rest;
  }

  /** The length of a list that may be dotted. */
  private static int cellsOf(YalContext context, long list) {
    int cells = 0;
    for (long rest = list;
        (cells == 0 || Word.isCell(rest)) && context.lists.continues(list, rest, cells);
        rest = context.heap.cdr(rest)) {
      cells++;
    }
    return cells;
  }
}
