package yal.nodes;

import com.oracle.truffle.api.nodes.ControlFlowException;

/** A jump out of running calls that is no error. */
public abstract class NonLocalExit extends ControlFlowException {
  private static final long serialVersionUID = 1L;

  /** No root: whoever lets a collection happen on the way must hold it, and put it back. */
  public long value;

  protected NonLocalExit(long value) {
    this.value = value;
  }
}
