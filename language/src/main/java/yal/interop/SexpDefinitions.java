package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import yal.nodes.errors.MemberNames;

/** Hyperlisp's bindings: each literal that is a function. */
@ExportLibrary(InteropLibrary.class)
public final class SexpDefinitions extends NamedScope {
  private final SexpExchange exchange;

  public SexpDefinitions(SexpExchange exchange) {
    super("definitions", exchange.language);
    this.exchange = exchange;
  }

  @Override
  @TruffleBoundary
  Object names(boolean includeInternal) {
    return new MemberNames(
        exchange.hyper.enter(null, exchange.hyper::names).toArray(new String[0]));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return exchange.hyper.enter(null, exchange.hyper::names).contains(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    return exchange.hyper.enter(
        null, () -> new SexpValue(exchange, exchange.hyper.literals.of(member)));
  }
}
