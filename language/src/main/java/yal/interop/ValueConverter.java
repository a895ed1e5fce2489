package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.math.BigInteger;
import java.util.function.LongSupplier;
import yal.builtins.foreign.Foreign;
import yal.heap.Word;
import yal.nodes.Exchange;
import yal.nodes.YalContext;
import yal.toplevel.Loader;
import yal.toplevel.TopLevel;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.LispString;

/** Carries the values of one context to other languages and back. See docs/embedding.md. */
public final class ValueConverter implements Exchange {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  final YalContext context;
  final Handles handles;
  final Class<? extends TruffleLanguage<?>> language;
  private final ForeignObjects foreignObjects;

  public ValueConverter(YalContext context, Class<? extends TruffleLanguage<?>> language) {
    this.language = language;
    this.context = context;
    handles = context.heap.addRootSet(new Handles(context.heap));
    foreignObjects = context.heap.addRootSet(new ForeignObjects(context.heap));
  }

  public static ValueConverter of(YalContext context) {
    return context.part(ValueConverter.class);
  }

  @Override
  @TruffleBoundary
  public Object scopeOf(long alist) {
    return new AlistScope(this, alist);
  }

  @Override
  @TruffleBoundary
  public Object export(long word) {
    if (word == Word.NIL) {
      return Nil.INSTANCE;
    }
    if (word == Word.T) {
      return true;
    }
    if (Word.isNumber(word)) {
      return exportNumber(word);
    }
    if (Word.isCell(word)) {
      return new ListValue(this, word);
    }
    if (Word.isSymbol(word)) {
      return new SymbolValue(this, word);
    }
    if (Foreign.is(context.heap, word)) {
      return ((Foreign) context.heap.object(word)).object;
    }
    String text =
        Word.isCharacter(word)
            ? Character.toString(Word.characterCode(word))
            : LispString.text(context.heap, word);
    return text != null ? text : new ObjectValue(this, word);
  }

  /** Whether an exported value is anything but NIL. */
  public static boolean isTrue(Object value) {
    return !(value instanceof Nil);
  }

  public Object viewOf(Object value) {
    return new View(value, language);
  }

  /** The last value of {@code source}, as the dialect's top level reads it. */
  @TruffleBoundary
  public Object run(Source source, Node caller) {
    return HostCall.run(context, () -> export(TopLevel.of(context).run(source, caller)));
  }

  /** The value of the last form of {@code source} under {@code alist}. */
  @TruffleBoundary
  public Object evaluate(Source source, long alist) {
    return HostCall.run(context, () -> export(Loader.of(context).run(source, alist, null)));
  }

  /** Applies a function to foreign values. The function is asked for late, since it may move. */
  @TruffleBoundary
  Object call(LongSupplier function, Object[] arguments, Node caller) {
    return HostCall.run(
        context,
        () -> {
          if (context.callsFromJava.isIdle()) {
            context.heap.reviewReserveBriefly();
          }
          int first = context.stack.hold(function.getAsLong());
          for (Object argument : arguments) {
            context.stack.hold(adopt(argument));
          }
          return export(context.callsFromJava.apply(first, caller));
        });
  }

  private Object exportNumber(long word) {
    if (Word.isFixnum(word)) {
      long value = Word.fixnumValue(word);
      return (int) value == value ? (Object) (int) value : (Object) value;
    }
    if (!context.numbers.isInteger(word)) {
      return context.numbers.toDouble(word);
    }
    BigInteger integer = context.numbers.toInteger(word);

    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : new Bignum(integer);
  }

  @Override
  @TruffleBoundary
  public long adopt(Object object) {
    try {
      if (object instanceof Integer small) {
        return Word.fixnum(small);
      }
      if (object instanceof View view) {
        return adopt(view.value);
      }
      if (object instanceof HeldValue held && held.converter.equals(this)) {
        return held.word();
      }
      if (INTEROP.isNull(object)) {
        return Word.NIL;
      }
      if (INTEROP.isBoolean(object)) {
        return Word.truth(INTEROP.asBoolean(object));
      }
      if (INTEROP.isString(object)) {
        return LispString.create(context.heap, INTEROP.asString(object));
      }
      if (object instanceof Double || object instanceof Float) {
        return context.numbers.floating(((Number) object).doubleValue());
      }
      if (INTEROP.fitsInBigInteger(object)) {
        return context.numbers.integer(INTEROP.asBigInteger(object));
      }
      if (INTEROP.fitsInDouble(object)) {
        return context.numbers.floating(INTEROP.asDouble(object));
      }
      return INTEROP.hasArrayElements(object) ? adoptArray(object) : foreignObjects.wordOf(object);
    } catch (InteropException e) {
      throw Fault.of("a foreign value cannot be read: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw Fault.of(ErrorCode.G2, "foreign arrays are nested too deeply, or circular");
    }
  }

  private long adoptArray(Object array) throws InteropException {
    int list = context.lists.begin();
    for (long i = 0; i < INTEROP.getArraySize(array); i++) {
      context.interrupts.poll();
      context.lists.add(list, adopt(INTEROP.readArrayElement(array, i)));
    }
    return context.lists.finish(list);
  }
}
