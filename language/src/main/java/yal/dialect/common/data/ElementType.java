package yal.dialect.common.data;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Displacement;
import yal.values.Fault;
import yal.values.Indexed;
import yal.values.LispString;

/**
 * What an array may hold. As in CLISP, any other type is upgraded to the first that contains it.
 */
public enum ElementType {
  BIT(1),
  BYTE_2(2),
  BYTE_4(4),
  BYTE_8(8),
  BYTE_16(16),
  BYTE_32(32),
  CHARACTER(0),
  T(0),
  NIL(0);

  /** What an element is until something is stored in it. */
  public final long blank;

  /** How many bits an element has, or 0 if it need not be an integer. */
  private final int bits;

  ElementType(int bits) {
    this.bits = bits;
    blank = bits > 0 ? Word.fixnum(0) : name().equals("T") ? Word.NIL : Word.character(0);
  }

  /** The upgraded form of the usual types. Null for one that only SUBTYPEP can place. */
  @TruffleBoundary
  public static @Nullable ElementType of(YalContext context, long type) {
    long head = Word.isCell(type) ? context.heap.car(type) : type;
    long rest = Word.isCell(type) ? context.heap.cdr(type) : Word.NIL;
    long first = context.lists.car(rest);
    long second = context.lists.car(context.lists.cdr(rest));
    return switch (Word.isSymbol(head) ? context.symbols.get(head).name() : "") {
      case "T",
          "*",
          "FIXNUM",
          "SIGNED-BYTE",
          "NUMBER",
          "FLOAT",
          "SINGLE-FLOAT",
          "DOUBLE-FLOAT",
          "BOOLEAN",
          "SYMBOL",
          "LIST" ->
          T;
      case "CHARACTER", "BASE-CHAR", "STRING-CHAR", "STANDARD-CHAR" -> CHARACTER;
      case "BIT" -> BIT;
      case "NIL" -> type == Word.NIL ? NIL : null;
      case "UNSIGNED-BYTE" ->
          Word.isFixnum(first) && first > 0 ? ofBits(Word.fixnumValue(first)) : null;
      case "MOD" -> Word.isFixnum(first) && first > 0 ? upTo(Word.fixnumValue(first) - 1) : null;
      case "INTEGER" ->
          rest == Word.NIL
              ? T
              : Word.areFixnums(first, second) && first >= 0 && second >= first
                  ? upTo(Word.fixnumValue(second))
                  : null;
      default -> null;
    };
  }

  public static ElementType of(Indexed array) {
    return array instanceof LispArray words
        ? words.element
        : array.holdsNothing() ? NIL : CHARACTER;
  }

  /** An array of this type, whose elements the caller stores unless zeros will do. May collect. */
  public Indexed newArray(Heap heap, int... dimensions) {
    if (this == NIL) {
      return displacedArray(heap, Displacement.NOWHERE, dimensions);
    }
    return this == CHARACTER && dimensions.length == 1
        ? LispString.blank(heap, dimensions[0])
        : LispArray.ofZeros(heap, this, dimensions);
  }

  /** The caller holds the target. May collect. */
  public Indexed displacedArray(Heap heap, Displacement place, int... dimensions) {
    return (this == CHARACTER || this == NIL) && dimensions.length == 1
        ? LispString.displaced(heap, place, dimensions[0])
        : LispArray.displaced(heap, this, place, dimensions);
  }

  private static ElementType upTo(long largest) {
    return ofBits(Long.SIZE - Long.numberOfLeadingZeros(largest));
  }

  private static ElementType ofBits(long needed) {
    for (ElementType type : values()) {
      if (type.bits >= needed) {
        return type;
      }
    }
    return T;
  }

  /** Whether it is (UNSIGNED-BYTE n) for an n above 1. */
  public boolean isByte() {
    return bits > 1;
  }

  public boolean holdsZero() {
    return bits > 0 || this == T;
  }

  /** Makes the elements blank of an array that {@link #newArray} has just made. */
  public void clear(Indexed array) {
    if (bits == 0 && this != NIL && !array.isString()) {
      array.fill(0, array.size(), blank);
    }
  }

  /** Refuses a value that is not of this type. */
  public void require(long word) {
    if (this == CHARACTER) {
      LispString.codeOf(word);
    } else if (bits > 0 && (!Word.isFixnum(word) || Word.fixnumValue(word) >>> bits != 0)) {
      throw refusal(word);
    }
  }

  @TruffleBoundary
  private Fault refusal(long word) {
    return Fault.of(this == BIT ? "{} is not a bit" : "{} is not of type " + this, word)
        .expecting(toString());
  }

  /** May collect. */
  public long specifier(YalContext context) {
    return isByte()
        ? context.lists.of(context.symbols.permanent("UNSIGNED-BYTE").word(), Word.fixnum(bits))
        : context.symbols.permanent(name()).word();
  }

  @Override
  public String toString() {
    return isByte() ? "(UNSIGNED-BYTE " + bits + ")" : name();
  }
}
