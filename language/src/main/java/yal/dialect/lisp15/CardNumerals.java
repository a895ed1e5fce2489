package yal.dialect.lisp15;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The arithmetic that differs from YAL's. */
final class CardNumerals {
  private CardNumerals() {}

  @Builtin(names = "ZEROP", takes = "number", help = "Whether the number is within 3E-6 of zero.")
  @Primitive(inert = true)
  abstract static class Zerop extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)")
    long small(long n) {
      return Word.truth(n == Word.fixnum(0));
    }

    @Fallback
    long any(long n) {
      return Word.truth(context.arithmetic.areEqual(n, Word.fixnum(0)));
    }
  }

  @Builtin(names = "ONEP", takes = "number", help = "Whether the number is within 3E-6 of one.")
  @Primitive(inert = true)
  abstract static class Onep extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)")
    long small(long n) {
      return Word.truth(n == Word.fixnum(1));
    }

    @Fallback
    long any(long n) {
      return Word.truth(context.arithmetic.areEqual(n, Word.fixnum(1)));
    }
  }

  @Builtin(names = "MINUS", takes = "number", help = "The negative of the number.")
  abstract static class Minus extends SubrBody.Unary {
    @Specialization(guards = "isFixnum(n)", rewriteOn = ArithmeticException.class)
    long small(long n) {
      return Math.subtractExact(0, n);
    }

    @Specialization
    long any(long n) {
      return context.arithmetic.subtract(Word.fixnum(0), n);
    }
  }

  @Builtin(names = "RECIP", takes = "number", help = "One divided by a float. Of an integer, zero.")
  abstract static class Recip extends SubrBody.Unary {
    @Specialization
    long recip(long n) {
      return context.numbers.isInteger(n)
          ? Word.fixnum(0)
          : context.arithmetic.quotient(Word.fixnum(1), n);
    }
  }

  @Builtin(
      names = "EXPT",
      takes = "base exponent",
      help = "The base to the power of the exponent. With a float, a negative base is error I2.")
  abstract static class Expt extends SubrBody.Binary {
    @Specialization
    long expt(long base, long exponent) {
      boolean byLogarithms = context.numbers.isFloat(base) || context.numbers.isFloat(exponent);
      if (byLogarithms && context.arithmetic.sign(base) < 0) {
        throw Fault.of(ErrorCode.I2, "the base {} is negative", base);
      }
      return context.arithmetic.power(base, exponent);
    }
  }
}
