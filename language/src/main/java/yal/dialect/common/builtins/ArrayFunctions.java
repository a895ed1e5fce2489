package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Displacement;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/** Asking about arrays. A string is a vector of characters. */
public final class ArrayFunctions {
  private ArrayFunctions() {}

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
        throw noAxis(axis, array);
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
      return ElementType.of(indexed(call)).specifier(call.context);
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

  @Builtin(
      names = "ARRAY-DISPLACEMENT",
      takes = "array",
      help = "The array that it is displaced to, or NIL, and the offset.",
      hasValues = true)
  static final class ArrayDisplacement extends Routine {
    @Override
    protected long run(Call call) {
      Displacement place = indexed(call).displacement();
      return place == null || place.target() == null
          ? call.context.values.of(Word.NIL, Word.fixnum(0))
          : call.context.values.of(place.target().word(), Word.fixnum(place.offset()));
    }
  }

  @Builtin(names = "%SIMPLE-P", takes = "array", help = "")
  @Primitive(inert = true)
  abstract static class SimpleP extends SubrBody.Unary {
    @Specialization
    long test(long array) {
      return Word.truth(ArrayAccess.require(heap, array).isSimple());
    }
  }

  @Builtin(
      names = "SIMPLE-STRING-P",
      takes = "value",
      help =
          "Whether the value is a string that is not adjustable or displaced, and has no fill"
              + " pointer.")
  @Primitive(inert = true)
  abstract static class SimpleStringP extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      LispString string = LispString.of(heap, value);
      return Word.truth(string != null && string.isSimple());
    }
  }

  @Builtin(
      names = "SIMPLE-VECTOR-P",
      takes = "value",
      help = "The same as SIMPLE-STRING-P, for a vector that can hold anything.")
  @Primitive(inert = true)
  abstract static class SimpleVectorP extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      LispArray array = LispArray.of(heap, value);
      return Word.truth(
          array != null && array.element == ElementType.T && array.rank() == 1 && array.isSimple());
    }
  }

  @Builtin(names = "BIT-VECTOR-P", takes = "value", help = "Whether the value is a vector of bits.")
  @Primitive(inert = true)
  abstract static class BitVectorP extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      LispArray array = LispArray.of(heap, value);
      return Word.truth(array != null && array.isBitVector());
    }
  }

  @Builtin(names = "%LIST-TO-VECTOR", takes = "list", help = "", hasValues = true)
  static final class ListToVector extends Routine {
    @Override
    protected long run(Call call) {
      return LispArray.ofList(call.context, call.get(0));
    }
  }

  @TruffleBoundary
  private static Fault noAxis(long axis, Indexed array) {
    return Fault.of("{} is not an axis of {}", axis, array.word())
        .expecting("(INTEGER 0 (" + array.rank() + "))");
  }

  private static Indexed indexed(Call call) {
    return ArrayAccess.require(call.heap, call.get(0));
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
