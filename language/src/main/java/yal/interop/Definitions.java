package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.MemberNames;
import yal.toplevel.Loader;
import yal.values.Symbol;

/** The language's bindings: each function and global value, by its name as Lisp prints it. */
@ExportLibrary(InteropLibrary.class)
public final class Definitions extends NamedScope {
  private final ValueConverter converter;
  private final YalContext context;

  /** The names that the host has given values. It reads those back, even beside a function. */
  final Set<String> setByHost = new HashSet<>();

  public Definitions(ValueConverter converter) {
    super("definitions", converter.language);
    this.converter = converter;
    context = converter.context;
  }

  public static Definitions of(YalContext context) {
    return context.part(Definitions.class);
  }

  /** The builtins can be read as well, but are listed only as internal members. */
  @Override
  @TruffleBoundary
  Object names(boolean includeInternal) {
    return context.lock.holding(
        () ->
            new MemberNames(
                (includeInternal ? context.symbols.allWithBuiltins() : context.symbols.all())
                    .stream()
                        .filter(
                            symbol -> isDefined(symbol) && (includeInternal || !isBuiltin(symbol)))
                        .map(this::memberName)
                        .sorted()
                        .toArray(String[]::new)));
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return test(member, _ -> true);
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInternal(String member) {
    return test(member, this::isBuiltin);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    return context.lock.holding(
        () -> {
          Symbol symbol = find(member);
          if (symbol == null) {
            throw UnknownIdentifierException.create(member);
          }
          return isFunction(symbol)
              ? new SymbolValue(converter, symbol.word(), false)
              : converter.export(valueOf(symbol));
        });
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberModifiable(String member) {
    return test(member, Loader.of(context)::takesHostValue);
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInsertable(String member) {
    return !isMemberReadable(member)
        && !member.equalsIgnoreCase("NIL")
        && !member.equalsIgnoreCase("T");
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberRemovable(String member) {
    return test(
        member,
        symbol -> !isFunction(symbol) && symbol.apvalCell() == Word.NIL && !symbol.isConstant());
  }

  /** Sets a global value. A foreign function that is put there works as a head. */
  @ExportMessage
  @TruffleBoundary
  void writeMember(String member, Object value) throws UnknownIdentifierException {
    if (!isWritable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    HostCall.run(
        context,
        () -> {
          int held = context.stack.hold(converter.adopt(value));
          Symbol symbol = symbolFor(member);
          return set(symbol, context.stack.get(held));
        });
  }

  @ExportMessage
  @TruffleBoundary
  void removeMember(String member) throws UnknownIdentifierException {
    context.lock.holding(
        () -> {
          Symbol symbol = find(member);
          if (symbol == null || !isMemberRemovable(member)) {
            throw UnknownIdentifierException.create(member);
          }
          Loader.of(context).setHostValue(symbol, Word.UNBOUND);
          return setByHost.remove(symbol.name());
        });
  }

  /** Qualified by a package only if the bare name would find something else. */
  private String memberName(Symbol symbol) {
    String bare = symbol.printName();
    return bare != null && symbol.equals(find(bare)) ? bare : symbol.name();
  }

  boolean isWritable(String member) {
    return isMemberModifiable(member) || isMemberInsertable(member);
  }

  Symbol symbolFor(String member) {
    Symbol known = find(member);
    return known != null
        ? known
        : Loader.of(context).internForHost(member.toUpperCase(Locale.ROOT));
  }

  /** Whether the host has not set it before. May collect. */
  boolean set(Symbol symbol, long value) {
    Loader.of(context).setHostValue(symbol, value);
    return setByHost.add(symbol.name());
  }

  private boolean test(String member, Predicate<Symbol> holds) {
    return context.lock.holding(
        () -> {
          Symbol symbol = find(member);
          return symbol != null && holds.test(symbol);
        });
  }

  /** A name that is not found as it stands is folded to upper case, as the reader would do. */
  private @Nullable Symbol find(String name) {
    for (String spelling : List.of(name, name.toUpperCase(Locale.ROOT))) {
      for (Symbol symbol : Loader.of(context).symbolsNamed(spelling)) {
        if (isDefined(symbol)) {
          return symbol;
        }
      }
    }
    return null;
  }

  private boolean isDefined(Symbol symbol) {
    return symbol.definition() != null || valueOf(symbol) != Word.UNBOUND;
  }

  private boolean isFunction(Symbol symbol) {
    return symbol.definition() != null
        && !(setByHost.contains(symbol.name())
            && Loader.of(context).takesHostValue(symbol)
            && valueOf(symbol) != Word.UNBOUND);
  }

  private long valueOf(Symbol symbol) {
    return context.variables.getUnder(Word.NIL, symbol);
  }

  private boolean isBuiltin(Symbol symbol) {
    return isFunction(symbol)
        && symbol.builtin() != null
        && symbol.builtin().equals(symbol.definition());
  }
}
