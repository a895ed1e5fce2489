package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;

/** An array that Lisp has made for other languages. It does not change. */
@ExportLibrary(InteropLibrary.class)
public final class ArrayCopy implements TruffleObject {
  private final Object[] elements;

  public ArrayCopy(Object[] elements) {
    this.elements = elements;
  }

  @ExportMessage
  boolean hasArrayElements() {
    return true;
  }

  @ExportMessage
  long getArraySize() {
    return elements.length;
  }

  @ExportMessage
  boolean isArrayElementReadable(long index) {
    return index >= 0 && index < elements.length;
  }

  @ExportMessage
  Object readArrayElement(long index) throws InvalidArrayIndexException {
    if (!isArrayElementReadable(index)) {
      throw InvalidArrayIndexException.create(index);
    }
    return elements[(int) index];
  }

  /** What interop wants of a map's {@code getHashEntriesIterator}. */
  @TruffleBoundary
  public static Object iteratorOf(List<ArrayCopy> pairs) throws UnsupportedMessageException {
    return InteropLibrary.getUncached().getIterator(new ArrayCopy(pairs.toArray()));
  }
}
