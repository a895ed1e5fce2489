package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import yal.nodes.errors.MemberNames;
import yal.values.Complexes;

/** A complex number. Its members {@code real} and {@code imag} are named as in Python. */
@ExportLibrary(InteropLibrary.class)
final class ComplexValue extends HeldValue {
  private static final String REAL = "real";
  private static final String IMAGINARY = "imag";

  ComplexValue(ValueConverter converter, long word) {
    super(converter, word);
  }

  @Override
  boolean isFunction() {
    return false;
  }

  @Override
  LispType type() {
    return LispType.OBJECT;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames(new String[] {REAL, IMAGINARY});
  }

  @ExportMessage
  boolean isMemberReadable(String member) {
    return member.equals(REAL) || member.equals(IMAGINARY);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    Complexes complexes = converter.context.arithmetic.complexes;
    return locked(
        () ->
            converter.export(
                member.equals(REAL)
                    ? complexes.realPart(word())
                    : complexes.imaginaryPart(word())));
  }
}
