package yal.toplevel;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;

/**
 * The exception that EXIT throws. It ends the evaluation, and the embedder decides about the
 * process.
 */
@ExportLibrary(InteropLibrary.class)
public final class ExitRequest extends AbstractTruffleException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public ExitRequest(int status, Node location) {
    super("EXIT was called", null, 0, location);
    this.status = status;
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.EXIT;
  }

  @ExportMessage
  int getExceptionExitStatus() {
    return status;
  }
}
