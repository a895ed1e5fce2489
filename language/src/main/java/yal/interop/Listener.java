package yal.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import yal.nodes.errors.MemberNames;
import yal.syntax.Terminal;

/**
 * The top level on standard input, which it shares with READ. Executing it with a prompt reads one
 * form, prints its value, and says whether there was one. Its member {@code editor} takes a line
 * editor, and {@code names} has the names to complete. The method {@code isComplete} says whether
 * an entry can be run, and {@code takePage} gives the page of the option {@code explain} in place
 * of a file.
 */
@ExportLibrary(InteropLibrary.class)
public final class Listener implements TruffleObject {
  private static final String EDITOR = "editor";
  private static final String NAMES = "names";
  private static final String IS_COMPLETE = "isComplete";
  private static final String TAKE_PAGE = "takePage";

  /** What a listener does in one language. */
  public interface Session {
    boolean readEvalPrint(String promptPattern);

    boolean isComplete(String entry);

    void attach(Terminal terminal);

    List<String> names();

    String takePage();
  }

  private final Session session;

  public Listener(Session session) {
    this.session = session;
  }

  @ExportMessage(name = "hasMembers")
  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] arguments) {
    return session.readEvalPrint(
        arguments.length > 0 && arguments[0] instanceof String text ? text : "");
  }

  @ExportMessage
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new MemberNames(NAMES, IS_COMPLETE, TAKE_PAGE);
  }

  @ExportMessage
  boolean isMemberReadable(String member) {
    return member.equals(NAMES);
  }

  @ExportMessage
  boolean isMemberInvocable(String member) {
    return member.equals(IS_COMPLETE) || member.equals(TAKE_PAGE);
  }

  @ExportMessage
  @TruffleBoundary
  Object invokeMember(String member, Object[] arguments)
      throws UnknownIdentifierException, UnsupportedTypeException {
    if (!isMemberInvocable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    if (member.equals(TAKE_PAGE)) {
      return session.takePage();
    }
    if (arguments.length != 1 || !(arguments[0] instanceof String entry)) {
      throw UnsupportedTypeException.create(arguments, "isComplete takes one string");
    }
    return session.isComplete(entry);
  }

  @ExportMessage
  boolean isMemberInsertable(String member) {
    return member.equals(EDITOR);
  }

  @ExportMessage
  boolean isMemberModifiable(@SuppressWarnings("unused") String member) {
    return false;
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    return new MemberNames(session.names().toArray(new String[0]));
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String member, Object editor) throws UnknownIdentifierException {
    if (!isMemberInsertable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    session.attach(new ForeignTerminal(editor));
  }
}
