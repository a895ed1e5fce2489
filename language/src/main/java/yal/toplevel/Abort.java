package yal.toplevel;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** Ends the evaluation as an embedder's interrupt does, past any ERRORSET or handler. */
@ExportLibrary(InteropLibrary.class)
public final class Abort extends AbstractTruffleException {
  private static final long serialVersionUID = 1L;

  /** The break level to go on at. The top level is 0. */
  final int level;

  private Abort(int level) {
    super("the run was stopped", null, 0, null);
    this.level = level;
  }

  /** Goes back to the innermost prompt, which says that the run was stopped. */
  public static Abort ofRun() {
    return new Abort(Integer.MAX_VALUE);
  }

  /** Goes back to a prompt further out, without a word. */
  static Abort toLevel(int level) {
    return new Abort(level);
  }

  public boolean isQuiet() {
    return level != Integer.MAX_VALUE;
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.INTERRUPT;
  }
}
