package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.SequenceTypes;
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
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/** Making arrays, and asking about them. A string is a vector of characters. */
public final class ArrayFunctions {
  private ArrayFunctions() {}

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
      return CommonRuntime.of(site).symbol("%UPGRADED");
    }

    @TruffleBoundary
    private long create(int first, ElementType kind) {
      if (get(first, displacedTo) != Word.NIL
          || (given(first, offset) != Word.UNBOUND && given(first, offset) != Word.fixnum(0))) {
        throw Fault.of("a displaced array is standard Common Lisp, but is not supported here");
      }
      int[] dimensions = sizes(context, get(first, 0));
      if (given(first, element) != Word.UNBOUND && given(first, contents) != Word.UNBOUND) {
        throw Fault.of("an array cannot have both an :INITIAL-ELEMENT and :INITIAL-CONTENTS");
      }
      Indexed array =
          kind == ElementType.CHARACTER && dimensions.length == 1
              ? LispString.blank(heap, dimensions[0])
              : LispArray.ofZeros(heap, kind, dimensions);
      long initial = given(first, element) == Word.UNBOUND ? kind.blank : given(first, element);
      if (given(first, contents) != Word.UNBOUND) {
        Sequences.fillRows(context, array, given(first, contents));
      } else if (initial != Word.fixnum(0) || kind == ElementType.CHARACTER) {
        array.fill(0, array.size(), initial);
      }
      array.isAdjustable = get(first, adjustable) != Word.NIL;
      long pointer = get(first, fillPointer);
      if (pointer != Word.NIL) {
        array.setFillPointer(pointer == Word.T ? array.size() : context.numbers.toCount(pointer));
      }
      return array.word();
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

  @Builtin(
      names = "ARRAYP",
      takes = "value",
      help = "Whether the value is an array, vector or string.")
  @Primitive(inert = true)
  abstract static class Arrayp extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(Indexed.of(heap, value) != null);
    }
  }

  @Builtin(
      names = "VECTORP",
      takes = "value",
      help = "Whether the value is an array of one dimension.")
  @Primitive(inert = true)
  abstract static class Vectorp extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      Indexed array = Indexed.of(heap, value);
      return Word.truth(array != null && array.length() >= 0);
    }
  }

  @Builtin(names = "ARRAY-RANK", takes = "array", help = "The number of its dimensions.")
  @Primitive(inert = true)
  abstract static class Rank extends SubrBody.Unary {
    @Specialization
    long rank(long array) {
      return Word.fixnum(ArrayAccess.require(heap, array).rank());
    }
  }

  @Builtin(names = "ARRAY-DIMENSION", takes = "array axis", help = "One of its dimensions.")
  @Primitive(inert = true)
  abstract static class Dimension extends SubrBody.Binary {
    @Specialization
    long dimension(long word, long axis) {
      Indexed array = ArrayAccess.require(heap, word);
      if (!Word.isFixnum(axis) || axis < 0 || Word.fixnumValue(axis) >= array.rank()) {
        throw Fault.of("{} is not an axis of {}", axis, word);
      }
      return Word.fixnum(array.dimension((int) Word.fixnumValue(axis)));
    }
  }

  @Builtin(names = "ARRAY-TOTAL-SIZE", takes = "array", help = "The number of its elements.")
  @Primitive(inert = true)
  abstract static class TotalSize extends SubrBody.Unary {
    @Specialization
    long size(long array) {
      return Word.fixnum(ArrayAccess.require(heap, array).size());
    }
  }

  @Builtin(names = "ARRAY-DIMENSIONS", takes = "array", help = "The list of its dimensions.")
  static final class ArrayDimensions extends Routine {
    @Override
    protected long run(Call call) {
      return dimensions(call);
    }
  }

  @Builtin(
      names = "ARRAY-ELEMENT-TYPE",
      takes = "array",
      help = "T, CHARACTER, BIT or (UNSIGNED-BYTE n).")
  static final class ArrayElementType extends Routine {
    @Override
    protected long run(Call call) {
      return (indexed(call) instanceof LispArray array ? array.element : ElementType.CHARACTER)
          .specifier(call.context);
    }
  }

  @Builtin(
      names = "ADJUSTABLE-ARRAY-P",
      takes = "array",
      help = "Whether it was made with :ADJUSTABLE.")
  static final class AdjustableArrayP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(indexed(call).isAdjustable);
    }
  }

  @Builtin(
      names = "ARRAY-HAS-FILL-POINTER-P",
      takes = "array",
      help = "Whether it was made with :FILL-POINTER.")
  static final class ArrayHasFillPointerP extends Routine {
    @Override
    protected long run(Call call) {
      return Word.truth(indexed(call).hasFillPointer());
    }
  }

  @Builtin(names = "%RESIZE", takes = "array dimensions", help = "", hasValues = true)
  static final class Resize extends Routine {
    @Override
    protected long run(Call call) {
      indexed(call).resize(sizes(call.context, call.get(1)));
      return call.get(0);
    }
  }

  @Builtin(names = "%SEQUENCE-ELEMENT", takes = "type length", help = "", hasValues = true)
  static final class SequenceElement extends Routine {
    @Override
    protected long run(Call call) {
      ElementType element = SequenceTypes.elementOf(call.context, call.get(0));
      SequenceTypes.requireLength(call.context, call.get(0), call.natural(1));
      return element == null ? Word.NIL : element.specifier(call.context);
    }
  }

  @Builtin(names = "%LIST-TO-VECTOR", takes = "list", help = "", hasValues = true)
  static final class ListToVector extends Routine {
    @Override
    protected long run(Call call) {
      return LispArray.ofList(call.context, call.get(0));
    }
  }

  private static Indexed indexed(Call call) {
    return ArrayAccess.require(call.heap, call.get(0));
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

  private static long dimensions(Call call) {
    Indexed array = indexed(call);
    long list = Word.NIL;
    for (int axis = array.rank() - 1; axis >= 0; axis--) {
      list = call.heap.cons(Word.fixnum(array.dimension(axis)), list);
    }
    return list;
  }
}
