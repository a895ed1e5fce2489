package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.BacktraceFrame;
import yal.nodes.errors.MemberNames;

/** An a-list as a debugger's scope: the innermost binding of each name, innermost first. */
@ExportLibrary(InteropLibrary.class)
final class AlistScope extends NamedScope {
  private final ValueConverter converter;
  private final Heap heap;
  private final Ref alist;

  private final @Nullable BacktraceFrame frame;

  AlistScope(ValueConverter converter, @Nullable BacktraceFrame frame) {
    super("a-list", converter.language);
    this.converter = converter;
    heap = converter.context.heap;
    this.frame = frame;
    alist = converter.handles.open(this, frame == null ? Word.NIL : frame.alist());
  }

  @Override
  @TruffleBoundary
  Object names(boolean includeInternal) {
    return new MemberNames(pairs().keySet().toArray(new String[0]));
  }

  @ExportMessage(name = "isMemberModifiable")
  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String name) {
    return pairs().containsKey(name);
  }

  @ExportMessage
  boolean isMemberInsertable(@SuppressWarnings("unused") String name) {
    return false;
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String name) throws UnknownIdentifierException {
    return converter.exportToDebugger(heap.cdr(pair(name)));
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String name, Object value) throws UnknownIdentifierException {
    long symbol = heap.car(pair(name));
    long word =
        HostCall.run(
            converter.context,
            () -> {
              long adopted = converter.adopt(value);
              Objects.requireNonNull(frame).assignLexical(symbol, adopted);
              return adopted;
            });
    heap.replaceCdr(pair(name), word);
  }

  private long pair(String name) throws UnknownIdentifierException {
    Long pair = pairs().get(name);
    if (pair == null) {
      throw UnknownIdentifierException.create(name);
    }
    return pair;
  }

  /** Passes over whatever a program has put there that is no binding. */
  private Map<String, Long> pairs() {
    Map<String, Long> pairs = new LinkedHashMap<>();
    long rest = alist.get();
    for (int steps = 0; Word.isCell(rest) && steps < heap.pathLimit(); steps++) {
      long pair = heap.car(rest);
      if (Word.isCell(pair) && Word.isSymbol(heap.car(pair))) {
        pairs.putIfAbsent(converter.context.symbols.get(heap.car(pair)).name(), pair);
      }
      rest = heap.cdr(rest);
    }
    return pairs;
  }
}
