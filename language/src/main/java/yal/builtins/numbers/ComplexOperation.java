package yal.builtins.numbers;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.Node;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.ComplexOperator;
import yal.values.Complexes;

/**
 * An operation on a complex number and another number, compiling only the kinds that it has met.
 */
public final class ComplexOperation extends Node {
  private static final int INTEGERS = 1;
  private static final int SINGLES = 2;
  private static final int DOUBLES = 4;
  private static final int OTHERS = 8;

  private final YalContext context;
  private final Complexes complexes;
  private final ComplexOperator operator;
  @CompilationFinal private int seen;

  public ComplexOperation(YalContext context, ComplexOperator operator) {
    this.context = context;
    this.operator = operator;
    complexes = context.arithmetic.complexes;
  }

  /** May collect. The live slots end at {@code top}. */
  public long apply(long first, long second, int top) {
    long a = complexes.realPart(first);
    long b = complexes.imaginaryPart(first);
    long c = complexes.realPart(second);
    long d = complexes.imaginaryPart(second);
    if (operator != ComplexOperator.DIVIDE && areInts(a, b, c, d)) {
      note(INTEGERS);
      return ofIntegers(value(a), value(b), value(c), value(d), top);
    }
    if (!operator.givesExactZero(first, second)) {
      if (Calculation.Operation.makeFloat(a, c) && isDoubleOrFixnum(b) && isDoubleOrFixnum(d)) {
        note(DOUBLES);
        double real = operator.real(toDouble(a), toDouble(b), toDouble(c), toDouble(d), false);
        double imaginary =
            operator.imaginary(toDouble(a), toDouble(b), toDouble(c), toDouble(d), false);
        if (Word.fitsSmallFloat(real) && Word.fitsSmallFloat(imaginary)) {
          return complexes.ofSmallParts(Word.smallFloat(real), Word.smallFloat(imaginary), top);
        }
      } else if (Calculation.Operation.makeSingle(a, c)
          && isSingleOrFixnum(b)
          && isSingleOrFixnum(d)) {
        note(SINGLES);
        float real =
            (float) operator.real(toSingle(a), toSingle(b), toSingle(c), toSingle(d), true);
        float imaginary =
            (float) operator.imaginary(toSingle(a), toSingle(b), toSingle(c), toSingle(d), true);
        if (Float.isFinite(real) && Float.isFinite(imaginary)) {
          return complexes.ofSmallParts(Word.singleFloat(real), Word.singleFloat(imaginary), top);
        }
      }
    }
    note(OTHERS);
    context.stack.setTop(top);
    return complexes.apply(operator, first, second);
  }

  private long ofIntegers(long a, long b, long c, long d, int top) {
    long real = Word.fixnum(operator.realOfIntegers(a, b, c, d));
    long imaginary = Word.fixnum(operator.imaginaryOfIntegers(a, b, c, d));
    return imaginary == 0 ? real : complexes.ofSmallParts(real, imaginary, top);
  }

  private void note(int kind) {
    if ((seen & kind) == 0) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      seen |= kind;
    }
  }

  /** Whether all are fixnums so small that a sum of two products is one too. */
  private static boolean areInts(long a, long b, long c, long d) {
    return Word.areFixnums(a | b, c | d)
        && (int) a == a
        && (int) b == b
        && (int) c == c
        && (int) d == d;
  }

  private static boolean isDoubleOrFixnum(long word) {
    return Word.isSmallFloat(word) || Word.isFixnum(word);
  }

  private static boolean isSingleOrFixnum(long word) {
    return Word.isSingleFloat(word) || Word.isFixnum(word);
  }

  private static long value(long fixnum) {
    return Word.fixnumValue(fixnum);
  }

  private static double toDouble(long word) {
    return Calculation.Operation.toDouble(word);
  }

  private static float toSingle(long word) {
    return Calculation.Operation.toSingle(word);
  }
}
