package yal.builtins.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map with strings for keys that Lisp has made for other languages. Its entries are its members
 * too, as in an object of JavaScript. It does not change.
 */
@ExportLibrary(InteropLibrary.class)
public final class MapCopy implements TruffleObject {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

  private final Map<String, Object> entries;

  public MapCopy(Map<String, Object> entries) {
    this.entries = entries;
  }

  @ExportMessage(name = "hasMembers")
  @ExportMessage
  boolean hasHashEntries() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  long getHashSize() {
    return entries.size();
  }

  @ExportMessage
  @TruffleBoundary
  boolean isHashEntryReadable(Object key) {
    return valueOf(key) != null;
  }

  @ExportMessage
  @TruffleBoundary
  Object readHashValue(Object key) throws UnknownKeyException {
    Object value = valueOf(key);
    if (value == null) {
      throw UnknownKeyException.create(key);
    }
    return value;
  }

  @ExportMessage
  @TruffleBoundary
  Object getHashEntriesIterator() throws UnsupportedMessageException {
    return ArrayCopy.iteratorOf(
        entries.entrySet().stream()
            .map(entry -> new ArrayCopy(new Object[] {entry.getKey(), entry.getValue()}))
            .toList());
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new ArrayCopy(entries.keySet().toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return entries.containsKey(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    Object value = entries.get(member);
    if (value == null) {
      throw UnknownIdentifierException.create(member);
    }
    return value;
  }

  private @Nullable Object valueOf(Object key) {
    try {
      return INTEROP.isString(key) ? entries.get(INTEROP.asString(key)) : null;
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }
}
