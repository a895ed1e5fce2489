package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import yal.builtins.foreign.Foreign;
import yal.builtins.foreign.Languages;
import yal.dialect.common.builtins.ForeignData;
import yal.dialect.common.clos.ObjectSystem;
import yal.dialect.common.data.HashTable;
import yal.dialect.common.data.StructType;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.heap.Word;
import yal.nodes.BacktraceFrame;
import yal.nodes.Exchange;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.nodes.subr.Subr;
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
  public Object scopeOf(@Nullable BacktraceFrame frame) {
    return new AlistScope(this, frame);
  }

  @Override
  public boolean isLispValue(Object object) {
    return object instanceof HeldValue held && held.converter.equals(this);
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
    if (Word.isComplex(word)) {
      return new ComplexValue(this, word);
    }
    if (HashTable.of(context.heap, word) != null) {
      return new TableValue(this, word);
    }
    if (StructType.ofStructure(context.heap, word) != null
        || (Word.isRecord(word) && ObjectSystem.of(context).isInstance(word))) {
      return new StructureValue(this, word);
    }
    String text =
        Word.isCharacter(word)
            ? Character.toString(Word.characterCode(word))
            : LispString.intactText(context.heap, word);
    return text != null ? text : new ObjectValue(this, word);
  }

  Object exportToDebugger(long word) {
    Object exported = export(word);
    return DebuggedAtom.isNeededFor(word, exported) ? new DebuggedAtom(this, word) : exported;
  }

  /** Whether a result of {@link #evaluate} is anything but NIL. */
  public static boolean isTrue(Object value) {
    return !(value instanceof HeldValue held && held.word() == Word.NIL);
  }

  public Object viewOf(Object value) {
    return new View(value, language);
  }

  /** Runs {@code source} at the dialect's top level, and gives its last value to the exporter. */
  @TruffleBoundary
  public Object run(Source source, Node caller, LongFunction<Object> exporter) {
    return HostCall.run(context, () -> exporter.apply(TopLevel.of(context).run(source, caller)));
  }

  /** The value of the last form of {@code source} in a suspended call, or else at the top level. */
  @TruffleBoundary
  public Object evaluate(Source source, @Nullable BacktraceFrame frame) {
    LongFunction<Object> underAlist =
        alist -> exportToDebugger(Loader.of(context).run(source, alist, null));
    return HostCall.run(
        context, () -> frame == null ? underAlist.apply(Word.NIL) : frame.withAlist(underAlist));
  }

  /** Throws the first syntax error of a source, and runs nothing. */
  public void requireReadable(Source source) {
    HostCall.run(
        context,
        () -> {
          TopLevel.of(context)
              .readWithoutRunning(
                  source,
                  (_, _) -> {},
                  mistake -> {
                    throw new LispError(mistake);
                  });
          return source;
        });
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
          Subr subr = BuiltinFunction.subrOf(context, context.stack.get(first));
          boolean copiesData = subr != null && subr.name().equals(ForeignData.FROM_FOREIGN);
          for (Object argument : arguments) {
            boolean isKept =
                copiesData
                    && !isLispValue(argument)
                    && (INTEROP.isNull(argument) || INTEROP.hasArrayElements(argument));
            context.stack.hold(isKept ? Foreign.wrap(context.heap, argument, 1) : adopt(argument));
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
  public long adopt(Object object, boolean isFromJavaScript) {
    try {
      if (object instanceof Integer small) {
        return Word.fixnum(small);
      }
      if (object instanceof View view) {
        return adopt(view.value, isFromJavaScript);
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
      if (isFromJavaScript && isWholeFloat(object)) {
        return context.numbers.integer(
            new BigDecimal(((Number) object).doubleValue()).toBigIntegerExact());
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

  /** The Lisp value for what the calling language has passed or stored. May collect. */
  long adopt(Object object) {
    return adopt(object, isWholeFloat(object) && Languages.callerIsJavaScript());
  }

  private static boolean isWholeFloat(Object object) {
    return (object instanceof Double || object instanceof Float)
        && ((Number) object).doubleValue() % 1 == 0;
  }

  private long adoptArray(Object array) throws InteropException {
    boolean isJavaScript = Languages.isJavaScript(array);
    int list = context.lists.begin();
    for (long i = 0; i < INTEROP.getArraySize(array); i++) {
      context.interrupts.poll();
      context.lists.add(list, adopt(INTEROP.readArrayElement(array, i), isJavaScript));
    }
    return context.lists.finish(list);
  }
}
