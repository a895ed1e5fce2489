package yal.dialect.common.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;

/** What the result type of CONCATENATE, MAP and their kin asks for. */
public final class SequenceTypes {
  /** A longer chain of names is taken for a circle. */
  private static final int MOST_ALIASES = 100;

  private SequenceTypes() {}

  /** What the vectors of the type hold, or null for a type of list. */
  public static @Nullable ElementType elementOf(YalContext context, long written) {
    long type = resolved(context, written);
    return switch (nameOf(context, type)) {
      case "LIST", "CONS", "NULL" -> null;
      case "STRING", "SIMPLE-STRING", "BASE-STRING", "SIMPLE-BASE-STRING" -> ElementType.CHARACTER;
      case "BIT-VECTOR", "SIMPLE-BIT-VECTOR" -> ElementType.BIT;
      case "SIMPLE-VECTOR" -> ElementType.T;
      case "VECTOR", "ARRAY", "SIMPLE-ARRAY" ->
          Objects.requireNonNullElse(
              ElementType.of(context, resolved(context, argument(context, type, 0))),
              ElementType.T);
      default -> throw Fault.of("{} is not a type of sequence", type);
    };
  }

  public static void requireLength(YalContext context, long written, long length) {
    if (isEveryday(context, written)) {
      return;
    }
    long type = resolved(context, written);
    boolean fits =
        switch (nameOf(context, type)) {
          case "CONS" -> length > 0;
          case "NULL" -> length == 0;
          case "VECTOR" -> allows(argument(context, type, 1), length);
          case "ARRAY", "SIMPLE-ARRAY" -> allowsVector(context, argument(context, type, 1), length);
          default -> allows(argument(context, type, 0), length);
        };
    if (!fits) {
      throw Fault.of("a length of {} is wrong for the type {}", Word.fixnum(length), type);
    }
  }

  /** What a name stands for, if its DEFTYPE is only a quoted type. No Lisp can be run from here. */
  private static long resolved(YalContext context, long written) {
    if (isEveryday(context, written)) {
      return written;
    }
    Heap heap = context.heap;
    long aliases = context.symbols.permanent("%*TYPE-ALIASES*").globalValue().get();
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
  private static boolean isEveryday(YalContext context, long type) {
    String name = Word.isSymbol(type) ? context.symbols.get(type).name() : "";
    return name.equals("STRING") || name.equals("LIST") || name.equals("VECTOR");
  }

  private static boolean allowsVector(YalContext context, long dimensions, long length) {
    return Word.isCell(dimensions)
        ? context.heap.cdr(dimensions) == Word.NIL && allows(context.heap.car(dimensions), length)
        : allows(dimensions, 1);
  }

  private static boolean allows(long size, long length) {
    return Word.isSymbol(size) || size == Word.fixnum(length);
  }

  private static String nameOf(YalContext context, long type) {
    long head = Word.isCell(type) ? context.heap.car(type) : type;
    return Word.isSymbol(head) ? context.symbols.get(head).name() : "";
  }

  /** The symbol * if it is left out. */
  private static long argument(YalContext context, long type, int index) {
    long arguments = Word.isCell(type) ? context.heap.cdr(type) : Word.NIL;
    long rest = index == 0 ? arguments : context.lists.cdr(arguments);
    return rest == Word.NIL ? context.symbols.permanent("*").word() : context.lists.car(rest);
  }
}
