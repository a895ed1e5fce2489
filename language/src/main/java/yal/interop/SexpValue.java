package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.hyper.Sexps;
import yal.heap.Word;
import yal.nodes.errors.MemberNames;

/**
 * A sexp in another language's hands: an array of the CARs along its CDRs, and perhaps a function.
 */
@ExportLibrary(InteropLibrary.class)
final class SexpValue extends LispValue {
  private static final int LONGEST_DISPLAY = 1_000_000;
  private static final List<String> MEMBERS = List.of("car", "cdr", "atom");

  final SexpExchange exchange;
  final long sexp;
  private long @Nullable [] elements;

  SexpValue(SexpExchange exchange, long sexp) {
    this.exchange = exchange;
    this.sexp = sexp;
    exchange.handles.open(this, sexp);
  }

  @Override
  LispType type() {
    return isExecutable() ? LispType.FUNCTION : LispType.CELL;
  }

  @Override
  String printed() {
    return exchange.hyper.enter(null, () -> exchange.hyper.printer.upTo(LONGEST_DISPLAY, sexp));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isExecutable() {
    return exchange.hyper.enter(null, () -> exchange.hyper.isFunction(sexp));
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] arguments) throws UnsupportedMessageException {
    if (!isExecutable()) {
      throw UnsupportedMessageException.create();
    }
    return exchange.call(sexp, arguments);
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames(MEMBERS.toArray(new String[0]));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return MEMBERS.contains(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    return switch (member) {
      case "car" ->
          exchange.hyper.enter(null, () -> exchange.export(exchange.hyper.sexps.car(sexp)));
      case "cdr" ->
          exchange.hyper.enter(null, () -> exchange.export(exchange.hyper.sexps.cdr(sexp)));
      case "atom" -> Sexps.isAtom(sexp);
      default -> throw UnknownIdentifierException.create(member);
    };
  }

  @ExportMessage
  boolean hasArrayElements() {
    return !isExecutable();
  }

  @ExportMessage
  long getArraySize() throws UnsupportedMessageException {
    if (!hasArrayElements()) {
      throw UnsupportedMessageException.create();
    }
    return elements().length;
  }

  @ExportMessage
  boolean isArrayElementReadable(long index) {
    return hasArrayElements() && index >= 0 && index < elements().length;
  }

  @ExportMessage
  @TruffleBoundary
  Object readArrayElement(long index)
      throws InvalidArrayIndexException, UnsupportedMessageException {
    if (index < 0 || index >= getArraySize()) {
      throw InvalidArrayIndexException.create(index);
    }
    return exchange.hyper.enter(null, () -> exchange.export(elements()[(int) index]));
  }

  @ExportMessage
  TriState isIdenticalOrUndefined(Object other) {
    return other instanceof SexpValue that
        ? TriState.valueOf(that.exchange.equals(exchange) && that.sexp == sexp)
        : TriState.UNDEFINED;
  }

  @ExportMessage
  int identityHashCode() {
    return Long.hashCode(sexp);
  }

  /**
   * A number at the end is left to {@code cdr}, or it would count down to 0 as so many elements.
   */
  @TruffleBoundary
  private long[] elements() {
    if (elements == null) {
      Sexps sexps = exchange.hyper.sexps;
      elements =
          exchange.hyper.enter(
              null,
              () ->
                  LongStream.iterate(sexp, rest -> !Word.isFixnum(rest), sexps::cdr)
                      .map(sexps::car)
                      .toArray());
    }
    return elements;
  }
}
