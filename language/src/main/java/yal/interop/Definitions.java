package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.MemberNames;
import yal.values.Symbol;

/** The language's bindings: each function and global value, by its name as Lisp prints it. */
@ExportLibrary(InteropLibrary.class)
public final class Definitions extends NamedScope {
  private final ValueConverter converter;

  public Definitions(ValueConverter converter) {
    super("definitions", converter.language);
    this.converter = converter;
  }

  /** The builtins can be read as well, but are listed only as internal members. */
  @Override
  @TruffleBoundary
  Object names(boolean includeInternal) {
    return new MemberNames(
        converter.context.symbols.all().stream()
            .filter(symbol -> isDefined(symbol) && (includeInternal || !isBuiltin(symbol)))
            .map(Symbol::name)
            .sorted()
            .toArray(String[]::new));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return find(member) != null;
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInternal(String member) {
    Symbol symbol = find(member);
    return symbol != null && isBuiltin(symbol);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    Symbol symbol = find(member);
    if (symbol == null) {
      throw UnknownIdentifierException.create(member);
    }
    return symbol.definition() != null
        ? new SymbolValue(converter, symbol.word(), false)
        : converter.export(valueOf(symbol));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberModifiable(String member) {
    Symbol symbol = find(member);
    return symbol != null && symbol.definition() == null;
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInsertable(String member) {
    return find(member) == null && !member.equalsIgnoreCase("NIL") && !member.equalsIgnoreCase("T");
  }

  /** Sets a global value. A foreign function that is put there works as a head. */
  @ExportMessage
  @TruffleBoundary
  void writeMember(String member, Object value) throws UnknownIdentifierException {
    if (!isMemberModifiable(member) && !isMemberInsertable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    YalContext context = converter.context;
    HostCall.run(
        converter.context,
        () -> {
          int held = context.stack.hold(converter.adopt(value));
          Symbol known = find(member);
          Symbol symbol =
              known != null ? known : context.symbols.intern(member.toUpperCase(Locale.ROOT));
          context.variables.setIn(Word.NIL, symbol, context.stack.get(held));
          return symbol;
        });
  }

  /** A name that is not found as it stands is folded to upper case, as the reader would do. */
  private @Nullable Symbol find(String name) {
    for (String spelling : List.of(name, name.toUpperCase(Locale.ROOT))) {
      Symbol symbol = converter.context.symbols.find(spelling);
      if (symbol != null && isDefined(symbol)) {
        return symbol;
      }
    }
    return null;
  }

  private boolean isDefined(Symbol symbol) {
    return symbol.definition() != null || valueOf(symbol) != Word.UNBOUND;
  }

  private long valueOf(Symbol symbol) {
    return converter.context.variables.getUnder(Word.NIL, symbol);
  }

  private static boolean isBuiltin(Symbol symbol) {
    return symbol.builtin() != null && symbol.builtin().equals(symbol.definition());
  }
}
