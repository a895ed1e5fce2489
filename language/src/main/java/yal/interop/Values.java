package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.math.BigInteger;
import java.util.function.LongSupplier;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.library.Library;
import yal.runtime.ErrorCode;
import yal.runtime.Fault;
import yal.runtime.LispString;
import yal.runtime.Machine;
import yal.runtime.Position;

/** Carries the values of one context to other languages and back. See docs/embedding.md. */
public final class Values {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  /** An object of another language, which Lisp can only keep and hand back. */
  private static final class Foreign extends HeapObject {
    final Object object;

    Foreign(Object object) {
      this.object = object;
    }

    @Override
    public String toString() {
      return "FOREIGN";
    }
  }

  final Library library;
  final Machine machine;
  final Handles handles;

  public Values(Library library) {
    this.library = library;
    machine = library.kernel.machine;
    handles = machine.heap.addRootSet(new Handles(machine.heap));
  }

  public Library library() {
    return library;
  }

  /** What another language gets for {@code word}. Does not collect. */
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
    String text = LispString.text(machine.heap, word);
    return text != null ? text : ((Foreign) machine.heap.object(word)).object;
  }

  /** Applies a function to foreign values. The function is asked for late, since it may move. */
  @TruffleBoundary
  Object call(LongSupplier function, Object[] arguments) {
    return Entry.run(
        library,
        () -> {
          machine.heap.reviewReserve();
          int form = machine.lists.begin();
          machine.lists.add(form, function.getAsLong());
          for (Object argument : arguments) {
            machine.lists.add(form, library.kernel.quote(adopt(argument)));
          }
          long call = machine.lists.finish(form);
          return export(library.kernel.evaluate(call, null, Position.OUTSIDE, null));
        });
  }

  private Object exportNumber(long word) {
    if (machine.numbers.isFloat(word)) {
      return machine.numbers.toDouble(word);
    }
    BigInteger integer = machine.numbers.toInteger(word);
    if (integer.bitLength() < Integer.SIZE) {
      return integer.intValue();
    }
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : new Bignum(integer);
  }

  /** The Lisp value for {@code object}. May collect. */
  private long adopt(Object object) {
    try {
      if (object instanceof HeldValue held && held.values.equals(this)) {
        return held.word();
      }
      if (INTEROP.isNull(object)) {
        return Word.NIL;
      }
      if (INTEROP.isBoolean(object)) {
        return Word.truth(INTEROP.asBoolean(object));
      }
      if (INTEROP.isString(object)) {
        return LispString.create(machine.heap, INTEROP.asString(object));
      }
      if (object instanceof Double || object instanceof Float) {
        return machine.numbers.floating(((Number) object).doubleValue());
      }
      if (INTEROP.fitsInBigInteger(object)) {
        return machine.numbers.integer(INTEROP.asBigInteger(object));
      }
      if (INTEROP.fitsInDouble(object)) {
        return machine.numbers.floating(INTEROP.asDouble(object));
      }
      return INTEROP.hasArrayElements(object) ? adoptArray(object) : wrap(object);
    } catch (InteropException e) {
      throw Fault.of("a foreign value cannot be read: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw Fault.of(ErrorCode.G2, "foreign arrays are nested too deeply, or circular");
    }
  }

  private long adoptArray(Object array) throws InteropException {
    int list = machine.lists.begin();
    for (long i = 0; i < INTEROP.getArraySize(array); i++) {
      machine.lists.add(list, adopt(INTEROP.readArrayElement(array, i)));
    }
    return machine.lists.finish(list);
  }

  private long wrap(Object object) {
    machine.heap.makeRoomFor(1);
    return machine.heap.add(new Foreign(object), 1).word();
  }
}
