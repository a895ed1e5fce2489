package yal.dialect.common.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Complexes;

/** Making complex numbers, and taking them apart. */
public final class ComplexFunctions {
  private static final long ZERO = Word.fixnum(0);

  private ComplexFunctions() {}

  @Builtin(names = "NUMBERP", takes = "value", help = "Whether the value is a number.")
  @Primitive(inert = true)
  abstract static class IsNumber extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(Complexes.isRealOrComplex(value));
    }
  }

  @Builtin(names = "REALP", takes = "value", help = "Whether the value is a rational or a float.")
  @Primitive(inert = true)
  abstract static class IsReal extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(Word.isNumber(value));
    }
  }

  @Builtin(names = "COMPLEXP", takes = "value", help = "Whether the value is a complex number.")
  @Primitive(inert = true)
  abstract static class IsComplex extends SubrBody.Unary {
    @Specialization
    long test(long value) {
      return Word.truth(Word.isComplex(value));
    }
  }

  @Builtin(
      names = "COMPLEX",
      takes = "real [imaginary]",
      help = "The number with those parts. One float makes both floats.")
  @Primitive
  abstract static class Compose extends SubrBody.Extensible {
    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      return execute(frame, stack.get(first), ZERO);
    }

    @Specialization(guards = "goTogether(real, imaginary)")
    long small(VirtualFrame frame, long real, long imaginary) {
      return context.arithmetic.complexes.ofSmallParts(real, imaginary, top(frame));
    }

    @Fallback
    long any(VirtualFrame frame, long real, long imaginary) {
      publishTop(frame);
      return context.arithmetic.complexes.of(real, imaginary);
    }

    static boolean goTogether(long a, long b) {
      return (Word.isSmallFloat(a) && Word.isSmallFloat(b))
          || (Word.isSingleFloat(a) && Word.isSingleFloat(b))
          || (Word.areFixnums(a, b) && b != ZERO);
    }
  }

  @Builtin(names = "REALPART", takes = "number", help = "The real part.")
  @Primitive(inert = true)
  abstract static class RealPart extends SubrBody.Unary {
    @Specialization
    long part(long n) {
      Complexes.require(n);
      return context.arithmetic.complexes.realPart(n);
    }
  }

  @Builtin(
      names = "IMAGPART",
      takes = "number",
      help = "The imaginary part, which is 0 for a real.")
  @Primitive(inert = true)
  abstract static class ImaginaryPart extends SubrBody.Unary {
    @Specialization
    long part(long n) {
      Complexes.require(n);
      return context.arithmetic.complexes.imaginaryPart(n);
    }
  }

  @Builtin(names = "CIS", takes = "angle", help = "The number of size 1 at that angle.")
  abstract static class Cis extends SubrBody.Unary {
    @Specialization
    @TruffleBoundary
    long cis(long angle) {
      return angle == ZERO
          ? Word.fixnum(1)
          : Complex.polar(1, context.numbers.toDouble(angle)).inFormatOf(context, angle, angle);
    }
  }
}
