package yal.nodes;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** GO, RETURN or THROW as a Java exception. */
public abstract class NonLocalExit extends ControlFlowException {
  private static final long serialVersionUID = 1L;

  /**
   * The collector does not see this. Code that may collect during the exit, as UNWIND-PROTECT does,
   * must hold it and store it back.
   */
  public long value;

  protected NonLocalExit(long value) {
    this.value = value;
  }
}
