package yal.dialect.common.builtins;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.heap.Heap;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/** The elements of arrays and strings. */
public final class ArrayAccess {
  private ArrayAccess() {}

  /** Finds an element, compiling only the kinds of array that it has met. */
  @Primitive(inert = true)
  abstract static class Subscripting extends SubrBody.Few {
    @CompilationFinal private boolean sawArray;
    @CompilationFinal private boolean sawString;
    @CompilationFinal private boolean sawDisplaced;
    @CompilationFinal private boolean sawElementType;
    @CompilationFinal private boolean sawReference;

    final long get(long word, int subscripts, long i, long j, long k) {
      if (Word.isObject(word)) {
        HeapObject object = heap.object(word);
        if (sawArray && object instanceof LispArray array && fits(array, subscripts, i)) {
          return array.word(place(array, subscripts, i, j, k));
        }
        if (sawString
            && subscripts == 1
            && object instanceof LispString string
            && string.holdsOwnAtIndex(i)) {
          return Word.character(string.ownCode((int) Word.fixnumValue(i)));
        }
        if (sawDisplaced && object instanceof Indexed array && array.isDisplaced()) {
          return array.get(displacedPlace(array, subscripts, i, j, k));
        }
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      learn(word, subscripts, i);
      return get(word, subscripts, i, j, k);
    }

    final long set(long word, int subscripts, long i, long j, long value) {
      if (Word.isObject(word)) {
        HeapObject object = heap.object(word);
        if (sawArray && object instanceof LispArray array && fits(array, subscripts, i)) {
          return store(array, place(array, subscripts, i, j, 0), value);
        }
        if (sawString
            && subscripts == 1
            && object instanceof LispString string
            && string.holdsOwnAtIndex(i)) {
          string.setOwnCode((int) Word.fixnumValue(i), LispString.codeOf(value));
          return value;
        }
        if (sawDisplaced && object instanceof Indexed array && array.isDisplaced()) {
          array.set(displacedPlace(array, subscripts, i, j, 0), value);
          return value;
        }
      }
      CompilerDirectives.transferToInterpreterAndInvalidate();
      learn(word, subscripts, i);
      return set(word, subscripts, i, j, value);
    }

    /**
     * Compiles the check of the element's type and the collector's barrier only once they are
     * needed.
     */
    final long store(LispArray array, long place, long value) {
      if (!sawElementType && array.element != ElementType.T) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        sawElementType = true;
      }
      if (sawElementType) {
        array.element.require(value);
      }
      if (!sawReference && Word.mayBeYoung(value)) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        sawReference = true;
      }
      if (sawReference) {
        array.setWord(heap, (int) place, value);
      } else {
        array.setPlainWord(place, value);
      }
      return value;
    }

    /** The array in the slot {@code first}, which has at least two dimensions. */
    final LispArray arrayAt(int first, int subscripts) {
      LispArray array = LispArray.of(heap, stack.get(first, 0));
      if (array == null || array.rank() != subscripts) {
        throw wrongRank(heap, stack.get(first, 0), subscripts);
      }
      return array;
    }

    @ExplodeLoop
    final int place(LispArray array, int first, int subscripts) {
      int place = 0;
      for (int axis = 0; axis < subscripts; axis++) {
        int size = array.dimension(axis);
        place = place * size + checked(stack.get(first, 0), stack.get(first, 1 + axis), size);
      }
      return place;
    }

    /** Checks the rank, and for a vector the subscript too. */
    private static boolean fits(LispArray array, int subscripts, long i) {
      return subscripts == 1 ? array.holdsOwnAtIndex(i) : array.holdsOwnWithRank(subscripts);
    }

    private int displacedPlace(Indexed array, int subscripts, long i, long j, long k) {
      if (array.rank() != subscripts) {
        throw wrongRank(heap, array.word(), subscripts);
      }
      return (int) (subscripts == 1 ? checked(array, i, 0) : place(array, subscripts, i, j, k));
    }

    private static long place(Indexed array, int subscripts, long i, long j, long k) {
      if (subscripts < 2) {
        return subscripts == 0 ? 0 : Word.indexValue(i);
      }
      long place =
          checked(array, i, 0) * Integer.toUnsignedLong(array.dimension(1)) + checked(array, j, 1);
      return subscripts < 3 ? place : place * array.dimension(2) + checked(array, k, 2);
    }

    private void learn(long word, int subscripts, long i) {
      Indexed array = Indexed.of(heap, word);
      if (array == null || array.rank() != subscripts) {
        throw wrongRank(heap, word, subscripts);
      }
      if (array.isString()
          ? name.endsWith("SVREF") || name.endsWith("BIT")
          : name.endsWith("CHAR")) {
        throw Fault.of(
                array.isString()
                    ? "{} is a string, whose elements CHAR or AREF gives"
                    : "{} is not a string",
                word)
            .expecting(
                !array.isString()
                    ? "STRING"
                    : name.endsWith("BIT") ? "(ARRAY BIT)" : "SIMPLE-VECTOR");
      }
      if (subscripts == 1) {
        checked(word, i, array.size());
      }
      sawDisplaced |= array.isDisplaced();
      sawString |= array.isString();
      sawArray |= !array.isString();
    }
  }

  @Builtin(
      names = "AREF BIT SBIT",
      takes = "array subscripts...",
      help = "An element of an array or string.")
  abstract static class Aref extends Subscripting {
    @Specialization
    long aref(long array, long i, long j, long k) {
      return get(array, count - 1, i, j, k);
    }

    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      LispArray array = arrayAt(first, count - 1);
      return array.get(place(array, first, count - 1));
    }
  }

  @Builtin(
      names = "SVREF CHAR SCHAR",
      takes = "vector index",
      help = "AREF for a vector that is no string; CHAR and SCHAR, for a string.")
  abstract static class VectorElement extends Subscripting {
    @Specialization
    long element(long vector, long index, long unused, long alsoUnused) {
      return get(vector, 1, index, 0, 0);
    }
  }

  @Builtin(
      names = "%SET-AREF %SET-SVREF %SET-CHAR %SET-SCHAR %SET-BIT %SET-SBIT",
      takes = "array value subscripts...",
      help = "")
  abstract static class SetAref extends Subscripting {
    @Specialization
    long run(long array, long b, long c, long d) {
      return set(array, count - 2, b, c, count == 2 ? b : count == 3 ? c : d);
    }

    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      LispArray array = arrayAt(first, count - 2);
      array.set(heap, place(array, first, count - 2), stack.get(first, count - 1));
      return stack.get(first, count - 1);
    }
  }

  @Builtin(
      names = "ROW-MAJOR-AREF",
      takes = "array index",
      help = "An element by its place in the whole array.")
  @Primitive(inert = true)
  abstract static class RowMajorAref extends SubrBody.Binary {
    @Specialization
    long aref(long word, long index) {
      Indexed array = require(heap, word);
      return element(array, checked(word, index, array.size()));
    }
  }

  @Builtin(names = "%SET-ROW-MAJOR-AREF", takes = "array index value", help = "")
  @Primitive(inert = true)
  abstract static class SetRowMajorAref extends SubrBody.Few {
    @Specialization
    long set(long word, long index, long value, long unused) {
      Indexed array = require(heap, word);
      setElement(heap, array, checked(word, index, array.size()), value);
      return value;
    }
  }

  @Builtin(
      names = "ARRAY-IN-BOUNDS-P",
      takes = "array subscripts...",
      help = "Whether the subscripts are those of an element.")
  @Primitive(inert = true)
  abstract static class InBounds extends SubrBody.Variadic {
    @Specialization
    @ExplodeLoop
    long test(int first) {
      Indexed array = require(heap, stack.get(first, 0));
      if (array.rank() != count - 1) {
        throw wrongRank(heap, stack.get(first, 0), count - 1);
      }
      boolean holds = true;
      for (int axis = 0; axis < count - 1; axis++) {
        long subscript = stack.get(first, 1 + axis);
        if (!context.numbers.isInteger(subscript)) {
          throw Fault.of("{} is not an integer", subscript).expecting("INTEGER");
        }
        holds &= Word.isIndex(subscript, array.dimension(axis));
      }
      return Word.truth(holds);
    }
  }

  @Builtin(
      names = "VECTOR-PUSH",
      takes = "item vector",
      help = "Adds the item at the fill pointer; its index, or NIL if there is no room.")
  @Primitive(inert = true)
  abstract static class Push extends SubrBody.Binary {
    @Specialization
    long push(long item, long word) {
      Indexed vector = filled(heap, word);
      return vector.length() < vector.size() ? append(heap, vector, item) : Word.NIL;
    }
  }

  @Builtin(
      names = "VECTOR-PUSH-EXTEND",
      takes = "item vector [extension]",
      help = "VECTOR-PUSH that makes room.")
  @Primitive
  abstract static class PushExtend extends SubrBody.Few {
    @Specialization
    long push(VirtualFrame frame, long item, long word, long extension, long unused) {
      Indexed vector = filled(heap, word);
      if (CompilerDirectives.injectBranchProbability(
          CompilerDirectives.FASTPATH_PROBABILITY, vector.length() < vector.size())) {
        return append(heap, vector, item);
      }
      publishTop(frame);
      return extend(vector, item, extension);
    }

    @TruffleBoundary
    private long extend(Indexed vector, long item, long extension) {
      int least = extension == Word.UNBOUND ? 1 : context.numbers.toCount(extension);
      if (least == 0) {
        throw Fault.wrongType(extension, "(INTEGER 1)");
      }
      int held = stack.hold(item);
      stack.hold(vector.word());
      long size = (long) vector.size() + Math.max(vector.size(), Math.max(1, least));
      vector.resize((int) Math.min(size, Integer.MAX_VALUE));
      return append(heap, vector, stack.release(held));
    }
  }

  @Builtin(
      names = "VECTOR-POP",
      takes = "vector",
      help = "Takes off the element before the fill pointer.")
  @Primitive(inert = true)
  abstract static class Pop extends SubrBody.Unary {
    @Specialization
    long pop(long word) {
      Indexed vector = filled(heap, word);
      int last = vector.length() - 1;
      if (last < 0) {
        throw Fault.of("{} has no element to pop", word).signals("SIMPLE-ERROR");
      }
      vector.setFillPointer(last);
      return element(vector, last);
    }
  }

  @Builtin(names = "FILL-POINTER", takes = "vector", help = "How many of its elements are in use.")
  @Primitive(inert = true)
  abstract static class FillPointer extends SubrBody.Unary {
    @Specialization
    long get(long vector) {
      return Word.fixnum(filled(heap, vector).length());
    }
  }

  @Builtin(names = "%SET-FILL-POINTER", takes = "vector index", help = "")
  @Primitive(inert = true)
  abstract static class SetFillPointer extends SubrBody.Binary {
    @Specialization
    long set(long vector, long index) {
      filled(heap, vector).setFillPointer(context.numbers.toCount(index));
      return index;
    }
  }

  public static Indexed require(Heap heap, long word) {
    Indexed array = Indexed.of(heap, word);
    if (array == null) {
      throw Fault.of("{} is not an array", word).expecting("ARRAY");
    }
    return array;
  }

  /** {@link Indexed#get} without a virtual call, which compiled code could not inline. */
  public static long element(Indexed array, int index) {
    return array instanceof LispString string ? string.get(index) : array.wordAt(index);
  }

  public static void setElement(Heap heap, Indexed array, int index, long value) {
    if (array instanceof LispArray words) {
      words.set(heap, index, value);
    } else {
      ((LispString) array).set(index, value);
    }
  }

  /** The value of {@code index}, which must be below the bound. */
  public static int checked(long array, long index, int bound) {
    if (!Word.isIndex(index, bound)) {
      throw noIndex(index, array, bound);
    }
    return (int) Word.fixnumValue(index);
  }

  /** The bound is the number of elements. */
  public static Fault noIndex(long index, long sequence, int bound) {
    CompilerDirectives.transferToInterpreter();
    return Fault.of("{} is not an index of {}", index, sequence)
        .expecting("(INTEGER 0 (" + bound + "))");
  }

  private static long checked(Indexed array, long index, int axis) {
    if (!Word.isIndex(index, array.dimension(axis))) {
      throw noIndex(index, array.word(), array.dimension(axis));
    }
    return Word.indexValue(index);
  }

  private static Indexed filled(Heap heap, long word) {
    Indexed vector = require(heap, word);
    if (!vector.hasFillPointer()) {
      throw Fault.of("{} has no fill pointer", word)
          .expecting("(AND VECTOR (SATISFIES ARRAY-HAS-FILL-POINTER-P))");
    }
    return vector;
  }

  private static long append(Heap heap, Indexed vector, long item) {
    int index = vector.length();
    setElement(heap, vector, index, item);
    vector.setFillPointer(index + 1);
    return Word.fixnum(index);
  }

  private static Fault wrongRank(Heap heap, long word, int subscripts) {
    CompilerDirectives.transferToInterpreter();
    return Fault.of(
            LispArray.of(heap, word) == null
                ? "{} is not an array with as many dimensions as {}"
                : "{} has another number of dimensions than {}",
            word,
            Word.fixnum(subscripts))
        .expecting("(ARRAY * " + subscripts + ")");
  }
}
