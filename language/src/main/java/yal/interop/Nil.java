package yal.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** NIL is null, and an empty array to a language that looks that far. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "noElements")
final class Nil implements TruffleObject {
  static final Nil INSTANCE = new Nil();

  final Names noElements = new Names();

  private Nil() {}

  @ExportMessage
  boolean isNull() {
    return true;
  }

  @ExportMessage
  String toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
    return "NIL";
  }
}
