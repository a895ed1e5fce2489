package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.utilities.TriState;
import yal.heap.Ref;
import yal.nodes.interrupts.ContextLock;

/** A cell or a symbol that another language holds. Two are identical when their words are EQ. */
@ExportLibrary(InteropLibrary.class)
abstract class HeldValue extends LispValue {
  private static final int LONGEST_DISPLAY = 1_000_000;

  final ValueConverter converter;
  private final Ref ref;

  HeldValue(ValueConverter converter, long word) {
    this.converter = converter;
    ref = converter.handles.open(this, word);
  }

  final long word() {
    return ref.get();
  }

  /** Another thread may be in Lisp, and moving the cells. */
  final <T, E extends Exception> T locked(ContextLock.Work<T, E> work) throws E {
    return converter.context.lock.holding(work);
  }

  /** Whether this would work as the head of a form. */
  abstract boolean isFunction();

  @ExportMessage
  @TruffleBoundary
  final boolean isExecutable() {
    return locked(this::isFunction);
  }

  @ExportMessage
  @TruffleBoundary
  final Object execute(Object[] arguments, @CachedLibrary("this") InteropLibrary self)
      throws UnsupportedMessageException {
    if (!isExecutable()) {
      throw UnsupportedMessageException.create();
    }
    Node caller = self.isAdoptable() ? self : EncapsulatingNodeReference.getCurrent().get();
    return converter.call(this::word, arguments, caller);
  }

  @ExportMessage
  @TruffleBoundary
  final TriState isIdenticalOrUndefined(Object other) {
    return other instanceof HeldValue held
        ? TriState.valueOf(held.converter.equals(converter) && locked(() -> held.word() == word()))
        : TriState.UNDEFINED;
  }

  @ExportMessage
  @TruffleBoundary
  final int identityHashCode() {
    return locked(() -> converter.context.identities.of(word()));
  }

  @Override
  final String printed() {
    return locked(() -> converter.context.printer.upTo(LONGEST_DISPLAY, word(), true));
  }
}
