package yal.dialect.common.clos;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.data.Pathname;
import yal.dialect.common.data.Port;
import yal.dialect.common.data.RandomState;
import yal.dialect.common.packages.LispPackage;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Template;
import yal.dialect.common.text.Readtable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.values.LispString;
import yal.values.Numbers;

/** The name of the class of each value that is no record. classes.lisp has their superclasses. */
final class BuiltinClasses {
  final long generic;
  private final CommonRuntime runtime;
  private final Heap heap;
  private final long integer;
  private final long cons;
  private final long symbol;
  private final long empty;
  private final long character;
  private final long singleFloat;
  private final long doubleFloat;
  private final long string;

  BuiltinClasses(CommonRuntime runtime) {
    this.runtime = runtime;
    heap = runtime.heap;
    generic = runtime.symbol("STANDARD-GENERIC-FUNCTION");
    integer = runtime.symbol("INTEGER");
    cons = runtime.symbol("CONS");
    symbol = runtime.symbol("SYMBOL");
    empty = runtime.symbol("NULL");
    character = runtime.symbol("CHARACTER");
    singleFloat = runtime.symbol("SINGLE-FLOAT");
    doubleFloat = runtime.symbol("DOUBLE-FLOAT");
    string = runtime.symbol("STRING");
  }

  long nameOf(long word) {
    if (Word.isFixnum(word)) {
      return integer;
    }
    if (Word.isCell(word)) {
      return cons;
    }
    if (Word.isSymbol(word)) {
      return word == Word.NIL ? empty : symbol;
    }
    if (Word.isSmallFloat(word)) {
      return doubleFloat;
    }
    if (Word.isSingleFloat(word)) {
      return singleFloat;
    }
    if (Word.isCharacter(word)) {
      return character;
    }
    return Word.isObject(word) && heap.object(word) instanceof LispString
        ? string
        : nameOfObject(word);
  }

  @TruffleBoundary
  private long nameOfObject(long word) {
    Numbers numbers = runtime.context.numbers;
    if (Word.isComplex(word)) {
      return runtime.symbol("COMPLEX");
    }
    if (Word.isLargeNumber(word)) {
      return numbers.isInteger(word)
          ? integer
          : numbers.isFloat(word) ? doubleFloat : runtime.symbol("RATIO");
    }
    return runtime.symbol(
        switch (heap.object(word)) {
          case LispArray array ->
              array.rank() != 1 ? "ARRAY" : array.isBitVector() ? "BIT-VECTOR" : "VECTOR";
          case HashTable _ -> "HASH-TABLE";
          case Port port -> Objects.requireNonNullElse(port.type(), "STREAM");
          case Pathname path -> path.host == null ? "PATHNAME" : "LOGICAL-PATHNAME";
          case LispPackage _ -> "PACKAGE";
          case RandomState _ -> "RANDOM-STATE";
          case Readtable _ -> "READTABLE";
          case GenericFunction _ -> "STANDARD-GENERIC-FUNCTION";
          case Template _, BuiltinFunction _ -> "FUNCTION";
          default -> "T";
        });
  }
}
