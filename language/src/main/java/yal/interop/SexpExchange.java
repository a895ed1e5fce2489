package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import yal.dialect.hyper.HyperLiterals;
import yal.dialect.hyper.Hyperlisp;
import yal.dialect.hyper.Sexps;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.nodes.BacktraceFrame;
import yal.nodes.Exchange;
import yal.syntax.Terminal;
import yal.tools.Recording;
import yal.values.Fault;

/** Carries the sexps of one context to other languages and back. See docs/hyperlisp.md. */
public final class SexpExchange implements Exchange {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  public final Hyperlisp hyper;
  final Handles handles;
  final Class<? extends TruffleLanguage<?>> language;

  public SexpExchange(Hyperlisp hyper, Class<? extends TruffleLanguage<?>> language) {
    this.hyper = hyper;
    this.language = language;
    handles = hyper.context.heap.addRootSet(new Handles(hyper.context.heap));
  }

  @Override
  @TruffleBoundary
  public Object export(long sexp) {
    if (Word.isFixnum(sexp)) {
      long value = Word.fixnumValue(sexp);
      return (int) value == value ? (Object) (int) value : (Object) value;
    }
    String name = hyper.literals.nameOf(sexp);
    return name != null ? name : new SexpValue(this, sexp);
  }

  @Override
  @TruffleBoundary
  public long adopt(Object object, boolean isFromJavaScript) {
    return adopt(object);
  }

  @Override
  public boolean isLispValue(Object object) {
    return object instanceof SexpValue own && own.exchange.equals(this);
  }

  private long adopt(Object object) {
    try {
      if (object instanceof SexpValue own && own.exchange.equals(this)) {
        return own.sexp;
      }
      if (INTEROP.isNull(object) || INTEROP.isBoolean(object)) {
        return !INTEROP.isNull(object) && INTEROP.asBoolean(object) ? Sexps.ONE : Sexps.ZERO;
      }
      if (INTEROP.fitsInLong(object)
          && INTEROP.asLong(object) >= 0
          && Word.fitsFixnum(INTEROP.asLong(object))) {
        return Word.fixnum(INTEROP.asLong(object));
      }
      if (INTEROP.isString(object) && HyperLiterals.isName(INTEROP.asString(object))) {
        return hyper.literals.of(INTEROP.asString(object));
      }
      if (INTEROP.hasArrayElements(object)) {
        return list(INTEROP.getArraySize(object), index -> element(object, index));
      }
    } catch (InteropException e) {
      throw Fault.of("a foreign value cannot be read: " + e.getMessage());
    }
    throw Fault.of(
        "a sexp can be made of a natural number, a literal's name or an array, and not of "
            + INTEROP.toDisplayString(object));
  }

  /** A function has no variables, only the places where its arguments go. */
  @Override
  public Object scopeOf(@Nullable BacktraceFrame frame) {
    return new SexpDefinitions(this);
  }

  public Object viewOf(Object value) {
    return new View(value, language);
  }

  public Listener listener(Node caller) {
    return new Listener(
        new Listener.Session() {
          @Override
          public boolean readEvalPrint(String prompt) {
            return hyper.readEvalPrint(prompt, caller);
          }

          @Override
          public boolean isComplete(String entry) {
            return hyper.isComplete(entry);
          }

          @Override
          public void attach(Terminal terminal) {
            hyper.console.attach(terminal);
          }

          @Override
          public List<String> names() {
            return hyper.names();
          }

          @Override
          public String takePage() {
            return hyper.enter(null, () -> Recording.takePage(hyper.context));
          }
        });
  }

  /** The value of {@code [function . arguments]}. */
  Object call(long function, Object[] arguments) {
    return hyper.enter(
        null,
        () -> {
          hyper.context.heap.reviewReserveBriefly();
          int first = hyper.context.stack.hold(function);
          hyper.context.stack.hold(list(arguments.length, index -> arguments[(int) index]));
          return export(hyper.apply(first, EncapsulatingNodeReference.getCurrent().get()));
        });
  }

  private static Object element(Object array, long index) {
    try {
      return INTEROP.readArrayElement(array, index);
    } catch (InteropException e) {
      throw Fault.of("a foreign array cannot be read: " + e.getMessage());
    }
  }

  private long list(long length, LongFunction<Object> elements) {
    ValueStack stack = hyper.context.stack;
    int rest = stack.hold(Sexps.ZERO);
    for (long index = length - 1; index >= 0; index--) {
      hyper.context.interrupts.poll();
      stack.set(rest, hyper.sexps.pair(false, adopt(elements.apply(index)), stack.get(rest)));
    }
    return stack.release(rest);
  }
}
