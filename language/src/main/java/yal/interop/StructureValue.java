package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.Locale;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.StructType;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.errors.MemberNames;
import yal.values.Symbol;

/**
 * A structure or an instance of a class, whose slots are members if they have values. They are
 * listed in lower case, and found in either.
 */
@ExportLibrary(InteropLibrary.class)
final class StructureValue extends HeldValue {
  private static final Object MISSING = new Object();

  private final Heap heap;
  private final boolean isInstance;

  StructureValue(ValueConverter converter, long word) {
    super(converter, word);
    heap = converter.context.heap;
    isInstance = StructType.ofStructure(heap, word) == null;
  }

  @Override
  boolean isFunction() {
    return false;
  }

  @Override
  LispType type() {
    return LispType.OBJECT;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return locked(
        () ->
            new MemberNames(
                names().stream().filter(this::isMemberReadable).toArray(String[]::new)));
  }

  @ExportMessage(name = "isMemberModifiable")
  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return locked(
        () -> indexOf(member) >= 0 && heap.slot(storage(), indexOf(member)) != Word.UNBOUND);
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberInsertable(String member) {
    return locked(() -> indexOf(member) >= 0 && !isMemberReadable(member));
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    Object value =
        locked(
            () ->
                isMemberReadable(member)
                    ? converter.export(heap.slot(storage(), indexOf(member)))
                    : MISSING);
    if (value == MISSING) {
      throw UnknownIdentifierException.create(member);
    }
    return value;
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String member, Object value) throws UnknownIdentifierException {
    boolean isStored =
        HostCall.run(
            converter.context,
            () -> {
              // The structure may move while the value is made.
              long adopted = converter.adopt(value);
              if (indexOf(member) >= 0) {
                heap.setSlot(storage(), indexOf(member), adopted);
              }
              return indexOf(member) >= 0;
            });
    if (!isStored) {
      throw UnknownIdentifierException.create(member);
    }
  }

  /** CHANGE-CLASS gives an instance other storage, with other slots. */
  private long storage() {
    return isInstance ? heap.slot(word(), 0) : word();
  }

  private List<String> names() {
    return ((StructType) heap.typeOf(storage()))
        .slots.stream().map(slot -> Keywords.bareName(slot).toLowerCase(Locale.ROOT)).toList();
  }

  private int indexOf(String member) {
    List<Symbol> slots = ((StructType) heap.typeOf(storage())).slots;
    for (int i = 0; i < slots.size(); i++) {
      if (Keywords.bareName(slots.get(i)).equalsIgnoreCase(member)) {
        return i;
      }
    }
    return -1;
  }
}
