package yal.dialect.common.builtins.arrays;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import yal.dialect.common.builtins.ArrayAccess;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.FunctionCaller;
import yal.dialect.common.runtime.KeywordBody;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.values.Displacement;
import yal.values.Fault;
import yal.values.Indexed;

/** MAKE-ARRAY, and the parts of ADJUST-ARRAY that move elements. */
public final class ArrayMaking {
  private ArrayMaking() {}

  @Builtin(
      names = "MAKE-ARRAY",
      takes =
          "dimensions &key element-type initial-element initial-contents adjustable fill-pointer"
              + " displaced-to displaced-index-offset",
      help = "A new array. The dimensions are a list, or a number for a vector.")
  static final class MakeArray extends KeywordBody {
    private int type;
    private int element;
    private int contents;
    private int adjustable;
    private int fillPointer;
    private int displacedTo;
    private int offset;

    @SuppressWarnings("NullAway.Init")
    @Child
    private FunctionCaller upgrader;

    @Override
    protected void declare() {
      type = keyword("element-type");
      element = keyword("initial-element");
      contents = keyword("initial-contents");
      adjustable = keyword("adjustable");
      fillPointer = keyword("fill-pointer");
      displacedTo = keyword("displaced-to");
      offset = keyword("displaced-index-offset");
    }

    @Override
    protected void link() {
      upgrader = caller(1);
    }

    @Override
    protected long run(VirtualFrame frame, int first) {
      ElementType kind =
          given(first, type) == Word.UNBOUND
              ? ElementType.T
              : ElementType.of(context, get(first, type));
      if (kind == null) {
        kind = ElementType.of(context, upgrader.call(frame, upgrading(), get(first, type)));
      }
      publish(first);
      return create(first, Objects.requireNonNull(kind));
    }

    @TruffleBoundary
    private long upgrading() {
      return CommonRuntime.of(site).symbol("UPGRADED-ARRAY-ELEMENT-TYPE");
    }

    @TruffleBoundary
    private long create(int first, ElementType kind) {
      int[] dimensions = sizes(context, get(first, 0));
      Indexed array =
          get(first, displacedTo) == Word.NIL
              ? withElements(first, kind, dimensions)
              : displaced(first, kind, dimensions);
      array.isAdjustable = get(first, adjustable) != Word.NIL;
      long pointer = get(first, fillPointer);
      if (pointer != Word.NIL) {
        array.setFillPointer(pointer == Word.T ? array.size() : context.numbers.toCount(pointer));
      }
      return array.word();
    }

    private Indexed withElements(int first, ElementType kind, int[] dimensions) {
      if (given(first, offset) != Word.UNBOUND && given(first, offset) != Word.fixnum(0)) {
        throw Fault.of("an array cannot have a :DISPLACED-INDEX-OFFSET without :DISPLACED-TO");
      }
      if (given(first, element) != Word.UNBOUND && given(first, contents) != Word.UNBOUND) {
        throw Fault.of("an array cannot have both an :INITIAL-ELEMENT and :INITIAL-CONTENTS");
      }
      Indexed array = kind.newArray(heap, dimensions);
      long initial = given(first, element);
      if (given(first, contents) != Word.UNBOUND) {
        Sequences.fillRows(context, array, given(first, contents));
      } else if (initial == Word.UNBOUND) {
        kind.clear(array);
      } else if (initial != Word.fixnum(0) || !kind.holdsZero()) {
        array.fill(0, array.size(), initial);
      }
      return array;
    }

    private Indexed displaced(int first, ElementType kind, int[] dimensions) {
      if (given(first, element) != Word.UNBOUND || given(first, contents) != Word.UNBOUND) {
        throw Fault.of("a displaced array cannot have an :INITIAL-ELEMENT or :INITIAL-CONTENTS");
      }
      Indexed target = ArrayAccess.require(heap, get(first, displacedTo));
      if (ElementType.of(target) != kind) {
        throw Fault.of(
                "an array of "
                    + kind
                    + " cannot be displaced to {}, which is one of "
                    + ElementType.of(target),
                target.word())
            .expecting("(ARRAY " + kind + ")");
      }
      int start = Sequences.start(context, given(first, offset));
      Indexed array = kind.displacedArray(heap, new Displacement(target, start), dimensions);
      if ((long) start + array.size() > target.size()) {
        throw Fault.of(
                "{} does not have {} elements from {} on for a displaced array",
                target.word(),
                Word.fixnum(array.size()),
                Word.fixnum(start))
            .signals("SIMPLE-ERROR");
      }
      return array;
    }
  }

  @Builtin(names = "VECTOR", takes = "values...", help = "A new vector of the values.")
  abstract static class NewVector extends SubrBody.Variadic implements SubrBody.AnyCount {
    @Specialization
    long make(int first) {
      return apply(context, first, count);
    }

    @Override
    @TruffleBoundary
    public long apply(YalContext context, int first, int count) {
      LispArray vector = LispArray.ofZeros(context.heap, ElementType.T, count);
      for (int i = 0; i < count; i++) {
        vector.set(i, context.stack.get(first + i));
      }
      return vector.word();
    }
  }

  /** NIL for a type that only SUBTYPEP can place. */
  @Builtin(names = "%USUAL-ELEMENT-TYPE", takes = "type", help = "", hasValues = true)
  static final class UsualElementType extends Routine {
    @Override
    protected long run(Call call) {
      ElementType element = ElementType.of(call.context, call.get(0));
      return element == null ? Word.NIL : element.specifier(call.context);
    }
  }

  /** Copies the elements whose subscripts both arrays have. They are of one rank and kind. */
  @Builtin(names = "%COPY-SHARED", takes = "from to", help = "", hasValues = true)
  static final class CopyShared extends Routine {
    @Override
    protected long run(Call call) {
      Indexed from = ArrayAccess.require(call.heap, call.get(0));
      Indexed to = ArrayAccess.require(call.heap, call.get(1));
      if (from.size() > 0 && to.size() > 0 && !from.holdsNothing()) {
        copy(from, 0, to, 0, 0);
      }
      return call.get(1);
    }

    private static void copy(Indexed from, int fromRow, Indexed to, int toRow, int axis) {
      int fromSize = from.rank() == 0 ? 1 : from.dimension(axis);
      int toSize = to.rank() == 0 ? 1 : to.dimension(axis);
      int shared = Math.min(fromSize, toSize);
      if (axis + 1 >= from.rank()) {
        to.copy(from, fromRow * fromSize, toRow * toSize, shared);
        return;
      }
      for (int i = 0; i < shared; i++) {
        copy(from, fromRow * fromSize + i, to, toRow * toSize + i, axis + 1);
      }
    }
  }

  @Builtin(names = "%BECOME", takes = "array new", help = "", hasValues = true)
  static final class Become extends Routine {
    @Override
    protected long run(Call call) {
      ArrayAccess.require(call.heap, call.get(0))
          .become(call.heap, ArrayAccess.require(call.heap, call.get(1)));
      return call.get(0);
    }
  }

  /** Of a list of dimensions, or of one. */
  private static int[] sizes(YalContext context, long dimensions) {
    if (dimensions != Word.NIL && !Word.isCell(dimensions)) {
      return new int[] {context.numbers.toCount(dimensions)};
    }
    int[] sizes = new int[context.lists.length(dimensions)];
    long rest = dimensions;
    for (int i = 0; i < sizes.length; i++, rest = context.heap.cdr(rest)) {
      sizes[i] = context.numbers.toCount(context.heap.car(rest));
    }
    return sizes;
  }
}
