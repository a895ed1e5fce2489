package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import yal.toplevel.Loader;
import yal.values.Indexed;

/** A function, vector or other object of the common dialect. A vector is an array. */
@ExportLibrary(InteropLibrary.class)
final class ObjectValue extends HeldValue {
  private final @Nullable Indexed indexed;

  ObjectValue(ValueConverter converter, long word) {
    super(converter, word);
    indexed = Indexed.of(converter.context.heap, word);
  }

  @Override
  boolean isFunction() {
    return Loader.of(converter.context).isFunction(word());
  }

  @Override
  LispType type() {
    return isExecutable() ? LispType.FUNCTION : LispType.OBJECT;
  }

  @ExportMessage
  @TruffleBoundary
  boolean hasArrayElements() {
    return vector() != null;
  }

  @ExportMessage
  @TruffleBoundary
  long getArraySize() throws UnsupportedMessageException {
    return requireVector().length();
  }

  @ExportMessage
  @TruffleBoundary
  boolean isArrayElementReadable(long index) {
    Indexed vector = vector();
    return vector != null && index >= 0 && index < vector.length() && vector.isIntact();
  }

  @ExportMessage
  @TruffleBoundary
  Object readArrayElement(long index)
      throws InvalidArrayIndexException, UnsupportedMessageException {
    Indexed vector = requireVector();
    if (!isArrayElementReadable(index)) {
      throw InvalidArrayIndexException.create(index);
    }
    return locked(() -> converter.export(vector.get((int) index)));
  }

  private @Nullable Indexed vector() {
    return indexed != null && indexed.length() >= 0 ? indexed : null;
  }

  private Indexed requireVector() throws UnsupportedMessageException {
    Indexed vector = vector();
    if (vector == null) {
      throw UnsupportedMessageException.create();
    }
    return vector;
  }
}
