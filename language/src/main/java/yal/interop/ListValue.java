package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.errors.MemberNames;
import yal.toplevel.Loader;

/**
 * A cell. It has the members {@code car} and {@code cdr}, and is an array of the CARs along its
 * CDRs. The array is a snapshot made when it is first asked about, so that walking it is linear.
 */
@ExportLibrary(InteropLibrary.class)
final class ListValue extends HeldValue {
  private static final String CAR = "car";
  private static final String CDR = "cdr";

  private final Heap heap;
  private Object @Nullable [] elements;

  ListValue(ValueConverter converter, long cell) {
    super(converter, cell);
    heap = converter.context.heap;
  }

  @Override
  boolean isFunction() {
    return Loader.of(converter.context).isFunction(word());
  }

  @Override
  LispType type() {
    return LispType.CELL;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames(CAR, CDR);
  }

  @ExportMessage
  boolean isMemberReadable(String member) {
    return member.equals(CAR) || member.equals(CDR);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    return locked(() -> converter.export(member.equals(CAR) ? heap.car(word()) : heap.cdr(word())));
  }

  /** Only a debugger is told that a circular list is no array: finding out walks the whole list. */
  @ExportMessage
  @TruffleBoundary
  boolean hasArrayElements() {
    return elements != null || !converter.context.toolsAreOn() || !locked(this::isCircular);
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
  Object readArrayElement(long index)
      throws InvalidArrayIndexException, UnsupportedMessageException {
    if (index >= getArraySize() || index < 0) {
      throw InvalidArrayIndexException.create(index);
    }
    return elements()[(int) index];
  }

  @TruffleBoundary
  private Object[] elements() {
    if (elements == null) {
      elements = HostCall.run(converter.context, this::exportCars);
    }
    return elements;
  }

  private Object[] exportCars() {
    converter.context.lists.lastCell(word());
    List<Object> cars = new ArrayList<>();
    for (long rest = word(); Word.isCell(rest); rest = heap.cdr(rest)) {
      cars.add(converter.export(heap.car(rest)));
    }
    return cars.toArray();
  }

  private boolean isCircular() {
    long rest = word();
    for (int steps = 0; Word.isCell(rest) && steps <= heap.pathLimit(); steps++) {
      rest = heap.cdr(rest);
    }
    return Word.isCell(rest);
  }
}
