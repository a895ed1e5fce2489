package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Fault;

/** What the result type of CONCATENATE, MAP and their kin asks for. */
public final class SequenceTypes {
  private SequenceTypes() {}

  /** Whether it is a standard name for a type of sequence, whose element type needs no SUBTYPEP. */
  @TruffleBoundary
  public static boolean isPlain(YalContext context, long type) {
    return switch (nameOf(context, type)) {
      case "LIST", "CONS", "NULL" -> !Word.isCell(type);
      case "STRING", "SIMPLE-STRING", "BASE-STRING", "SIMPLE-BASE-STRING" -> true;
      case "BIT-VECTOR", "SIMPLE-BIT-VECTOR", "SIMPLE-VECTOR" -> true;
      case "VECTOR", "ARRAY", "SIMPLE-ARRAY" ->
          !Word.isCell(type) || ElementType.of(context, argument(context, type, 0)) != null;
      default -> false;
    };
  }

  /** What the vectors of a plain type hold, or null for a type of list. */
  public static @Nullable ElementType elementOf(YalContext context, long type) {
    return switch (nameOf(context, type)) {
      case "LIST", "CONS", "NULL" -> null;
      case "STRING", "SIMPLE-STRING", "BASE-STRING", "SIMPLE-BASE-STRING" -> ElementType.CHARACTER;
      case "BIT-VECTOR", "SIMPLE-BIT-VECTOR" -> ElementType.BIT;
      case "SIMPLE-VECTOR" -> ElementType.T;
      default ->
          Word.isCell(type) ? ElementType.of(context, argument(context, type, 0)) : ElementType.T;
    };
  }

  public static void requireLength(YalContext context, long type, long length) {
    String name = nameOf(context, type);
    long size =
        switch (name) {
          case "NULL" -> Word.fixnum(0);
          case "VECTOR" -> argument(context, type, 1);
          case "ARRAY", "SIMPLE-ARRAY" -> onlyDimension(context, type);
          default -> argument(context, type, 0);
        };
    if (name.equals("CONS") ? length == 0 : !Word.isSymbol(size) && size != Word.fixnum(length)) {
      throw Fault.of("a length of {} is wrong for the type {}", Word.fixnum(length), type)
          .expecting(
              name.equals("CONS")
                  ? "(INTEGER 1)"
                  : "(EQL " + context.numbers.toInteger(size) + ")");
    }
  }

  /** A symbol if the type leaves it open. */
  private static long onlyDimension(YalContext context, long type) {
    long dimensions = argument(context, type, 1);
    if (dimensions == Word.T
        || dimensions == Word.fixnum(1)
        || (Word.isSymbol(dimensions) && nameOf(context, dimensions).equals("*"))) {
      return Word.T;
    }
    if (!Word.isCell(dimensions) || context.heap.cdr(dimensions) != Word.NIL) {
      throw Fault.of("{} is not a type of sequence", type)
          .expecting("(SATISFIES %SEQUENCE-TYPE-P)");
    }
    return context.heap.car(dimensions);
  }

  private static String nameOf(YalContext context, long type) {
    long head = Word.isCell(type) ? context.heap.car(type) : type;
    return Word.isSymbol(head) ? context.symbols.get(head).name() : "";
  }

  /** T if it is left out, which as an element type or a size means the same as * does. */
  private static long argument(YalContext context, long type, int index) {
    long arguments = Word.isCell(type) ? context.heap.cdr(type) : Word.NIL;
    long rest = index == 0 ? arguments : context.lists.cdr(arguments);
    return rest == Word.NIL ? Word.T : context.lists.car(rest);
  }
}
