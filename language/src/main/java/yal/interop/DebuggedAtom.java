package yal.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import yal.heap.Word;
import yal.nodes.errors.MemberNames;
import yal.values.Numbers;

/**
 * A number, character or symbol that a debugger holds, and may assign to a variable. As another
 * language's value, a ratio would come back as a float, and a character as a string.
 */
@ExportLibrary(InteropLibrary.class)
final class DebuggedAtom extends HeldValue {
  private final LispType type;

  DebuggedAtom(ValueConverter converter, long word) {
    super(converter, word);
    Numbers numbers = converter.context.numbers;
    if (Word.isSymbol(word)) {
      type = LispType.SYMBOL;
    } else if (numbers.isInteger(word)) {
      type = LispType.INTEGER;
    } else {
      type = numbers.isFloat(word) ? LispType.FLOAT : LispType.OBJECT;
    }
  }

  /** All but T and the small integers, which any protocol carries unchanged. */
  static boolean isNeededFor(long word, Object exported) {
    return switch (LispType.of(exported)) {
      case SYMBOL, INTEGER, FLOAT -> !(exported instanceof Boolean || exported instanceof Integer);
      default -> Word.isCharacter(word);
    };
  }

  @Override
  boolean isFunction() {
    return false;
  }

  @Override
  LispType type() {
    return type;
  }

  /** Chrome would send a value without members back as its text. */
  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames();
  }

  @ExportMessage
  boolean isMemberReadable(@SuppressWarnings("unused") String member) {
    return false;
  }

  @ExportMessage
  @SuppressWarnings("DoNotCallSuggester") // Interop requires the message.
  Object readMember(String member) throws UnknownIdentifierException {
    throw UnknownIdentifierException.create(member);
  }
}
