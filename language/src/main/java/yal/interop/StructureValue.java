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
import yal.nodes.errors.MemberNames;

/** A structure, whose slots are members. They are listed in lower case, and found in either. */
@ExportLibrary(InteropLibrary.class)
final class StructureValue extends HeldValue {
  private final Heap heap;
  private final List<String> names;

  StructureValue(ValueConverter converter, long word) {
    super(converter, word);
    heap = converter.context.heap;
    names =
        ((StructType) heap.typeOf(word))
            .slots.stream().map(slot -> Keywords.bareName(slot).toLowerCase(Locale.ROOT)).toList();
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
    return new MemberNames(names.toArray(new String[0]));
  }

  @ExportMessage(name = "isMemberModifiable")
  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return names.contains(member.toLowerCase(Locale.ROOT));
  }

  @ExportMessage
  boolean isMemberInsertable(@SuppressWarnings("unused") String member) {
    return false;
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    int slot = slotOf(member);
    return locked(() -> converter.export(heap.slot(word(), slot)));
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String member, Object value) throws UnknownIdentifierException {
    int slot = slotOf(member);
    HostCall.run(
        converter.context,
        () -> {
          // The structure may move while the value is made.
          long adopted = converter.adopt(value);
          heap.setSlot(word(), slot, adopted);
          return slot;
        });
  }

  private int slotOf(String member) throws UnknownIdentifierException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    return names.indexOf(member.toLowerCase(Locale.ROOT));
  }
}
