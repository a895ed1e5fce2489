package yal.dialect.lisp15;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import yal.alist.Variables;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Definition;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Arrays. One is the SUBR property {@code (dimensions . tree)} of its name, where the bits of an
 * element's number lead to it through the tree. So it is made of cells like all other state.
 */
final class ArrayFeature {
  private static final int MAX_DIMENSIONS = 3;
  private static final long MAX_ELEMENTS = 1L << 40;

  private ArrayFeature() {}

  @Builtin(
      names = "ARRAY",
      takes = "declarations",
      help =
          "Makes each (name dimensions LIST) a function: (A I J) reads, and (A (QUOTE SET) X I J) writes; NIL.")
  abstract static class Declare extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long declare(long declarations) {
      int number = lists.length(declarations);
      for (long rest = declarations; rest != Word.NIL; rest = heap.cdr(rest)) {
        long declaration = heap.car(rest);
        if (!Word.isCell(declaration) || lists.length(declaration) != 3) {
          throw Fault.of("{} is not of the form (name dimensions LIST)", declaration);
        }
        Variables.requireAssignable(context.symbols.require(heap.car(declaration)));
        sizes(context, heap.car(heap.cdr(declaration)));
      }
      PropertyLists properties = PropertyLists.of(site);
      int rest = stack.hold(declarations);
      for (int i = 0; i < number; i++) {
        long declaration = heap.car(stack.get(rest));
        Symbol array = context.symbols.get(heap.car(declaration));
        properties.put(
            array, properties.subr, heap.cons(heap.car(heap.cdr(declaration)), Word.NIL));
        properties.remove(array, properties.expr);
        stack.set(rest, heap.cdr(stack.get(rest)));
      }
      return Word.NIL;
    }
  }

  static Definition function(Symbol name, Ref array) {
    return new Access(name.name(), array);
  }

  private static long[] sizes(YalContext context, long dimensions) {
    long[] sizes = new long[context.lists.length(dimensions)];
    boolean isValid = sizes.length >= 1 && sizes.length <= MAX_DIMENSIONS;
    double elements = 1;
    long rest = dimensions;
    for (int i = 0; i < sizes.length; i++, rest = context.heap.cdr(rest)) {
      long size = context.heap.car(rest);
      sizes[i] = Word.fixnumValue(size);
      isValid &= Word.isFixnum(size) && size > 0;
      elements *= (double) sizes[i];
    }
    if (!isValid || elements > MAX_ELEMENTS) {
      throw Fault.of("{} is not one to three positive sizes, of at most 2^40 elements", dimensions);
    }
    return sizes;
  }

  private record Access(String name, Ref array) implements Fsubr {
    @Override
    public LispNode specialize(Form form) {
      return new AccessNode(form, name, form.site().code().hold(array.get()));
    }

    @Override
    public boolean takesValues() {
      return true;
    }

    @Override
    public void trace(Tracer tracer) {
      array.trace(tracer);
    }
  }

  private static final class AccessNode extends LispNode {
    private final String name;
    private final Ref array;
    private final long set;
    private final long[] sizes;
    private final int levels;
    @Children private final LispNode[] arguments;

    AccessNode(Form form, String name, Ref array) {
      super(form.site());
      this.name = name;
      this.array = array;
      set = context.symbols.permanent("SET").word();
      sizes = sizes(context, heap.car(array.get()));
      long elements = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
      levels = Long.SIZE - Long.numberOfLeadingZeros(elements - 1);
      arguments = form.operands().inSlots(site);
    }

    @Override
    public long execute(VirtualFrame frame) {
      evlis(frame, arguments, site.top());
      publishTop(frame, arguments.length);
      return access(top(frame));
    }

    @TruffleBoundary
    private long access(int first) {
      boolean writes = arguments.length > 0 && stack.get(first) == set;
      int wanted = sizes.length + (writes ? 2 : 0);
      if (arguments.length != wanted) {
        throw Fault.argumentCount(name, wanted, wanted, arguments.length);
      }
      long number = 0;
      for (int i = 0; i < sizes.length; i++) {
        number = number * sizes[i] + index(stack.get(first + wanted - sizes.length + i), sizes[i]);
      }
      return writes ? write(number, first + 1) : read(number);
    }

    private long index(long word, long size) {
      if (!Word.isFixnum(word)) {
        context.numbers.toInteger(word);
      }
      if (!Word.isFixnum(word) || word < 0 || Word.fixnumValue(word) >= size) {
        throw Fault.of("the index {} is not from 0 to " + (size - 1), word);
      }
      return Word.fixnumValue(word);
    }

    private long read(long number) {
      long part = heap.cdr(array.get());
      for (int level = levels - 1; level >= 0 && Word.isCell(part); level--) {
        part = half(part, goesByCar(number, level));
      }
      return part;
    }

    /** Makes the cells that are missing on the way, so an array takes room as it is filled. */
    private long write(long number, int value) {
      int cell = stack.hold(array.get());
      boolean byCar = false;
      for (int level = levels - 1; level >= 0; level--) {
        if (!Word.isCell(half(stack.get(cell), byCar))) {
          long branch = heap.cons(Word.NIL, Word.NIL);
          replace(stack.get(cell), byCar, branch);
        }
        stack.set(cell, half(stack.get(cell), byCar));
        byCar = goesByCar(number, level);
      }
      replace(stack.get(cell), byCar, stack.get(value));
      return stack.get(value);
    }

    private static boolean goesByCar(long number, int level) {
      return (number >> level) % 2 == 0;
    }

    private long half(long cell, boolean car) {
      return car ? heap.car(cell) : heap.cdr(cell);
    }

    private void replace(long cell, boolean car, long word) {
      if (car) {
        heap.replaceCar(cell, word);
      } else {
        heap.replaceCdr(cell, word);
      }
    }
  }
}
