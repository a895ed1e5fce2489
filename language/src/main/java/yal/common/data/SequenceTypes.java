package yal.common.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.runtime.Fault;
import yal.runtime.Machine;

/** What the result type of CONCATENATE, MAP and their kin asks for. */
public final class SequenceTypes {
  /** A longer chain of names is taken for a circle. */
  private static final int MOST_ALIASES = 100;

  private SequenceTypes() {}

  /** What the vectors of the type hold, or null for a type of list. */
  public static @Nullable ElementType elementOf(Machine machine, long written) {
    long type = resolved(machine, written);
    return switch (nameOf(machine, type)) {
      case "LIST", "CONS", "NULL" -> null;
      case "STRING", "SIMPLE-STRING", "BASE-STRING", "SIMPLE-BASE-STRING" -> ElementType.CHARACTER;
      case "BIT-VECTOR", "SIMPLE-BIT-VECTOR" -> ElementType.BIT;
      case "SIMPLE-VECTOR" -> ElementType.T;
      case "VECTOR", "ARRAY", "SIMPLE-ARRAY" ->
          Objects.requireNonNullElse(
              ElementType.of(machine, resolved(machine, argument(machine, type, 0))),
              ElementType.T);
      default -> throw Fault.of("{} is not a type of sequence", type);
    };
  }

  public static void requireLength(Machine machine, long written, long length) {
    if (isEveryday(machine, written)) {
      return;
    }
    long type = resolved(machine, written);
    boolean fits =
        switch (nameOf(machine, type)) {
          case "CONS" -> length > 0;
          case "NULL" -> length == 0;
          case "VECTOR" -> allows(argument(machine, type, 1), length);
          case "ARRAY", "SIMPLE-ARRAY" -> allowsVector(machine, argument(machine, type, 1), length);
          default -> allows(argument(machine, type, 0), length);
        };
    if (!fits) {
      throw Fault.of("a length of {} is wrong for the type {}", Word.fixnum(length), type);
    }
  }

  /** What a name stands for, if its DEFTYPE is only a quoted type. No Lisp can be run from here. */
  private static long resolved(Machine machine, long written) {
    if (isEveryday(machine, written)) {
      return written;
    }
    Heap heap = machine.heap;
    long aliases = machine.symbols.permanent("%*TYPE-ALIASES*").globalValue().get();
    long type = written;
    long rest = aliases;
    for (int steps = 0; Word.isCell(rest) && steps < MOST_ALIASES; ) {
      if (heap.car(heap.car(rest)) == type) {
        type = heap.cdr(heap.car(rest));
        rest = aliases;
        steps++;
      } else {
        rest = heap.cdr(rest);
      }
    }
    return type;
  }

  /** The types of nearly all calls, which need no lookup and fix no length. */
  private static boolean isEveryday(Machine machine, long type) {
    String name = Word.isSymbol(type) ? machine.symbols.get(type).name() : "";
    return name.equals("STRING") || name.equals("LIST") || name.equals("VECTOR");
  }

  private static boolean allowsVector(Machine machine, long dimensions, long length) {
    return Word.isCell(dimensions)
        ? machine.heap.cdr(dimensions) == Word.NIL && allows(machine.heap.car(dimensions), length)
        : allows(dimensions, 1);
  }

  private static boolean allows(long size, long length) {
    return Word.isSymbol(size) || size == Word.fixnum(length);
  }

  private static String nameOf(Machine machine, long type) {
    long head = Word.isCell(type) ? machine.heap.car(type) : type;
    return Word.isSymbol(head) ? machine.symbols.get(head).name() : "";
  }

  /** NIL if it is left out. */
  private static long argument(Machine machine, long type, int index) {
    long arguments = Word.isCell(type) ? machine.heap.cdr(type) : Word.NIL;
    return machine.lists.car(index == 0 ? arguments : machine.lists.cdr(arguments));
  }
}
