package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.heap.Ref;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Definition;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Lends values to global variables for a while, as {@code javax.script} needs. Executing it with a
 * name and a value sets the variable, and gives what is to be executed to undo that. The old value
 * waits here, since a ratio or a function would not come back from the host as it was.
 */
@ExportLibrary(InteropLibrary.class)
public final class Loans implements TruffleObject, RootSet {
  private final YalContext context;
  private final Set<Loan> open = new HashSet<>();

  private Loans(YalContext context) {
    this.context = context;
  }

  public static Loans of(YalContext context) {
    return context.lock.holding(
        () -> context.part(Loans.class, _ -> context.heap.addRootSet(new Loans(context))));
  }

  @Override
  public void traceRoots(Tracer tracer) {
    open.forEach(loan -> loan.trace(tracer));
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] arguments) throws ArityException, UnsupportedTypeException {
    if (arguments.length != 2) {
      throw ArityException.create(2, 2, arguments.length);
    }
    if (!(arguments[0] instanceof String name)) {
      throw UnsupportedTypeException.create(arguments, "a name is a string");
    }
    return HostCall.run(context, () -> lend(name, arguments[1]));
  }

  private Loan lend(String name, Object value) {
    Definitions globals = Definitions.of(context);
    if (!globals.isWritable(name)) {
      throw Fault.of(name + " is a function or a constant, and cannot be bound");
    }
    int held = context.stack.hold(ValueConverter.of(context).adopt(value));
    Loan loan = new Loan(this, globals.symbolFor(name));
    open.add(loan);
    globals.set(loan.symbol, context.stack.get(held));
    loan.lentFunction = loan.symbol.definition();
    return loan;
  }

  /** What a name meant before it was lent a value. */
  @ExportLibrary(InteropLibrary.class)
  static final class Loan implements TruffleObject {
    private final Loans lender;
    private final Symbol symbol;
    private final Ref value;
    private final @Nullable Definition function;
    private final boolean wasSetByHost;
    private @Nullable Definition lentFunction;

    Loan(Loans lender, Symbol symbol) {
      this.lender = lender;
      this.symbol = symbol;
      value = lender.context.heap.ref(lender.context.variables.getUnder(Word.NIL, symbol));
      function = symbol.definition();
      wasSetByHost = Definitions.of(lender.context).setByHost.contains(symbol.name());
    }

    @ExportMessage
    boolean isExecutable() {
      return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(@SuppressWarnings("unused") Object[] arguments) {
      return lender.context.lock.holding(this::end);
    }

    private boolean end() {
      if (!lender.open.remove(this)) {
        return false;
      }
      lender.context.variables.setIn(Word.NIL, symbol, value.get());
      // A function that the script has defined stays.
      if (!Objects.equals(lentFunction, function)
          && Objects.equals(symbol.definition(), lentFunction)) {
        symbol.define(function);
      }
      if (!wasSetByHost) {
        Definitions.of(lender.context).setByHost.remove(symbol.name());
      }
      return true;
    }

    private void trace(Tracer tracer) {
      tracer.trace(symbol.word());
      value.trace(tracer);
      if (function != null) {
        function.trace(tracer);
      }
    }
  }
}
