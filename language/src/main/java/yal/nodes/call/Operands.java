package yal.nodes.call;

import java.util.Arrays;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.values.ErrorCode;
import yal.values.Fault;

/**
 * The arguments of a call: either forms, or values that have been evaluated already, as for APPLY.
 */
public abstract class Operands {
  public Operands() {}

  /** The values in {@code count} slots, from the offset {@code first} on. */
  public static Operands values(int first, int count) {
    return new ValueOperands(first, count, false);
  }

  /** The same for slots that are not read again, so that a callee may have them as its frame. */
  public static Operands spentValues(int first, int count) {
    return new ValueOperands(first, count, true);
  }

  /** Whether these are spent values in the last slots below the top of {@code site}. */
  public boolean areFrameAt(Site site) {
    return false;
  }

  public abstract boolean areForms();

  public abstract int count();

  /** The node that gives the value of argument number {@code index}. */
  public abstract LispNode node(int index, Site site);

  /** The node that gives the list of the argument forms. */
  public abstract LispNode list(Site site);

  /** The cells that hold the forms. Only if these {@link #areForms}. */
  public abstract long[] cells();

  /** Nodes for all the values. Each runs above the slots of those before it. */
  public final LispNode[] inSlots(Site site) {
    return inSlots(site, false);
  }

  /**
   * The same. With {@code thenDone}, nothing after the last one needs the a-list of {@code site}.
   */
  public LispNode[] inSlots(Site site, boolean thenDone) {
    LispNode[] nodes = new LispNode[count()];
    Arrays.setAll(nodes, i -> node(i, site.above(i)));
    return nodes;
  }

  /** The error for a head whose final value is no function. */
  public Fault noFunction(ErrorCode code, long value) {
    return Fault.of(code, "{} is not a function", value);
  }
}
