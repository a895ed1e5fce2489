package yal.common.text;
import yal.common.data.ElementType;

import java.util.List;
import yal.common.data.Keywords;
import yal.common.data.LispArray;
import yal.common.data.Pathname;
import yal.common.data.StructType;
import yal.common.eval.World;
import yal.eval.LispError;
import yal.heap.Word;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;
import yal.runtime.LispString;
import yal.runtime.Machine;
import yal.runtime.Symbol;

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

  static long bits(Machine machine, String digits) {
    LispArray bits = LispArray.create(machine.heap, ElementType.BIT, digits.length());
    for (int i = 0; i < digits.length(); i++) {
      bits.set(i, Word.fixnum(digits.charAt(i) - '0'));
    }
    return bits.word();
  }

  static long array(Machine machine, int rank, long contents) {
    int[] dimensions = new int[Math.min(rank, LispArray.MAX_RANK + 1)];
    long first = contents;
    for (int axis = 0; axis < dimensions.length; axis++, first = machine.lists.car(first)) {
      dimensions[axis] = machine.lists.length(first);
    }
    int held = machine.stack.hold(contents);
    LispArray array = LispArray.create(machine.heap, ElementType.T, dimensions);
    fill(machine, array, 0, 0, machine.stack.release(held));
    return array.word();
  }

  /** Of {@code (name :slot value ...)}. A slot that is left out is NIL. */
  static long structure(World world, long description) {
    Machine machine = world.machine;
    long name = machine.lists.car(description);
    StructType type = world.structTypes.get(machine.symbols.require(name));
    if (type == null || machine.lists.length(description) % 2 == 0) {
      throw Fault.of("{} does not describe a structure that has been defined", description);
    }
    int first = machine.stack.top();
    type.slots.forEach(_ -> machine.stack.hold(Word.NIL));
    List<String> slots = type.slots.stream().map(Symbol::name).toList();
    for (long rest = machine.heap.cdr(description);
        rest != Word.NIL;
        rest = machine.heap.cdr(machine.heap.cdr(rest))) {
      int slot = slots.indexOf(Keywords.bareName(machine.symbols.require(machine.heap.car(rest))));
      if (slot < 0) {
        throw Fault.of("{} has no slot {}", name, machine.heap.car(rest));
      }
      machine.stack.set(first + slot, machine.heap.car(machine.heap.cdr(rest)));
    }
    long structure = type.instance(machine, first);
    machine.stack.setTop(first);
    return structure;
  }

  static long pathname(Machine machine, long string) {
    String text = LispString.text(machine.heap, string);
    if (text == null) {
      throw Fault.of("a string must follow #P, and {} is none", string);
    }
    return Pathname.parse(text).enter(machine.heap);
  }

  /** A failure becomes the reader's own, so that it still reads to the end of the outer form. */
  static long evaluated(World world, long form) {
    if (world.variable("*READ-EVAL*").get() == Word.NIL) {
      throw Fault.of("#. is not allowed while *READ-EVAL* is NIL");
    }
    String problem;
    try {
      long outcome = world.isolated(() -> world.callBuiltin("%VALUE-OR-PROBLEM", form));
      if (Word.isCell(outcome)) {
        return world.heap.car(outcome);
      }
      problem = LispString.text(world.heap, outcome);
    } catch (LispError error) {
      problem = error.problem();
    }
    throw Fault.of("the form after #. failed: " + problem);
  }

  private static void fill(Machine machine, LispArray array, int axis, int row, long contents) {
    if (axis == array.rank()) {
      array.set(row, contents);
      return;
    }
    if (machine.lists.length(contents) != array.dimension(axis)) {
      throw Fault.of("{} is not as long as the other rows", contents);
    }
    long rest = contents;
    for (int i = 0; i < array.dimension(axis); i++, rest = machine.heap.cdr(rest)) {
      fill(machine, array, axis + 1, row * array.dimension(axis) + i, machine.heap.car(rest));
    }
  }
}
