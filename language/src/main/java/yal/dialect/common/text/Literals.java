package yal.dialect.common.text;

import yal.dialect.common.data.ElementType;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.RandomState;
import yal.dialect.common.data.Sequences;
import yal.dialect.common.files.FileNames;
import yal.dialect.common.runtime.CommonRuntime;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/** The values that are written after a #. Making one may collect. */
final class Literals {
  private Literals() {}

  static long character(String name) {
    int code =
        name.codePointCount(0, name.length()) == 1
            ? name.codePointAt(0)
            : CharacterNames.codeOf(name);
    if (code < 0) {
      throw Fault.of(ErrorCode.R3, "there is no character of this name");
    }
    return Word.character(code);
  }

  static long bits(YalContext context, String digits) {
    LispArray bits = LispArray.create(context.heap, ElementType.BIT, digits.length());
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) != '0' && digits.charAt(i) != '1') {
        throw Fault.of(ErrorCode.R3, "only 0 and 1 may follow #*");
      }
      bits.set(i, Word.fixnum(digits.charAt(i) - '0'));
    }
    return bits.word();
  }

  /** A vector that has been given a length repeats its last element. A negative length is none. */
  static long filled(YalContext context, long word, int length) {
    Indexed vector = Sequences.vector(context.heap, word);
    int given = vector.length();
    if (length < 0 || length == given) {
      return word;
    }
    if (given == 0 || given > length) {
      throw Fault.of(
          ErrorCode.R3,
          "a vector of length " + length + " cannot be written with " + given + " elements");
    }
    int held = context.stack.hold(word);
    vector.resize(length);
    vector.fill(given, length, vector.get(given - 1));
    return context.stack.release(held);
  }

  static long array(YalContext context, int rank, long contents) {
    int[] dimensions = new int[Math.min(rank, LispArray.MAX_RANK + 1)];
    long first = contents;
    for (int axis = 0; axis < dimensions.length; axis++) {
      dimensions[axis] = Sequences.length(context, first);
      first =
          dimensions[axis] == 0
              ? Word.NIL
              : Word.isCell(first)
                  ? context.heap.car(first)
                  : Sequences.vector(context.heap, first).get(0);
    }
    int held = context.stack.hold(contents);
    LispArray array = LispArray.create(context.heap, ElementType.T, dimensions);
    Sequences.fillRows(context, array, context.stack.release(held));
    return array.word();
  }

  static long complex(YalContext context, long parts) {
    Heap heap = context.heap;
    long rest = Word.isCell(parts) ? heap.cdr(parts) : Word.NIL;
    if (!Word.isCell(rest)
        || heap.cdr(rest) != Word.NIL
        || !Word.isNumber(heap.car(parts))
        || !Word.isNumber(heap.car(rest))) {
      throw Fault.of(ErrorCode.R3, "a list of two real numbers must follow #C");
    }
    return context.arithmetic.complexes.of(heap.car(parts), heap.car(rest));
  }

  /** What follows #S. */
  static long structure(CommonRuntime runtime, long description) {
    Heap heap = runtime.heap;
    if (!Word.isCell(description) || heap.car(description) != runtime.symbol("RANDOM-STATE")) {
      return madeBy(runtime, "%READ-STRUCTURE", description);
    }
    long rest = heap.cdr(description);
    LispArray bits = Word.isCell(rest) ? LispArray.of(heap, heap.car(rest)) : null;
    if (bits == null
        || !bits.isBitVector()
        || bits.length() != Long.SIZE
        || heap.cdr(rest) != Word.NIL) {
      throw Fault.of("a random state is written as a vector of 64 bits");
    }
    long state = 0;
    for (int i = 0; i < Long.SIZE; i++) {
      state = 2 * state + Word.fixnumValue(bits.get(i));
    }
    heap.makeRoomFor(1);
    return heap.add(new RandomState(state), 1).word();
  }

  static long pathname(YalContext context, long string) {
    String text = LispString.text(context.heap, string);
    if (text == null) {
      throw Fault.of("a string must follow #P, and {} is none", string);
    }
    return FileNames.parse(context, text).enter(context.heap);
  }

  static long evaluated(CommonRuntime runtime, long form, boolean isOfProgram) {
    if (runtime.variable("*READ-EVAL*").get() == Word.NIL) {
      throw Fault.of("#. is not allowed while *READ-EVAL* is NIL");
    }
    return isOfProgram
        ? valueOf(runtime, "EVAL", form, "the form after #. failed: ")
        : runtime.callBuiltin("EVAL", form);
  }

  /** The value of a function of the library on the form. */
  static long madeBy(CommonRuntime runtime, String function, long form) {
    return valueOf(runtime, function, form, "");
  }

  /** A failure becomes the reader's own, so that it still reads to the end of the outer form. */
  private static long valueOf(CommonRuntime runtime, String function, long form, String excuse) {
    String problem;
    try {
      long outcome =
          runtime.isolated(
              () -> runtime.callBuiltin("%VALUE-OR-PROBLEM", runtime.symbol(function), form));
      if (Word.isCell(outcome)) {
        return runtime.heap.car(outcome);
      }
      problem = LispString.text(runtime.heap, outcome);
    } catch (LispError error) {
      problem = error.problem();
    }
    throw Fault.of(excuse + problem);
  }
}
