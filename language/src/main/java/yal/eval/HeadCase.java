package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.YalContext;
import yal.nodes.call.Operands;

/** One entry in the inline cache of a computed head. */
public abstract class HeadCase extends SitedNode {
  /** An object of the heap that can be a head, as another language's function can. */
  public interface Applicable {
    /** The case for this object and all others of its class. */
    HeadCase caseFor(Site site, Operands operands);
  }

  protected HeadCase(Site site) {
    super(site);
  }

  /** Whether one case serves all heads like this one, as for all FUNARG lists. */
  public static boolean isShared(YalContext context, long head) {
    return Word.isCell(head)
        ? ListHeadCase.fsubrOf(context, head) != null
        : Word.isObject(head) && context.heap.object(head) instanceof Applicable;
  }

  /** The case for a head that {@link #isShared}. */
  static HeadCase shared(Site site, long head, Operands operands) {
    return Word.isCell(head)
        ? new ListHeadCase(site, head, operands)
        : ((Applicable) site.context().heap.object(head)).caseFor(site.nested(), operands);
  }

  protected abstract boolean matches(long head);

  /** Evaluates {@code (head . args)} for a head that this case matches. */
  protected abstract long apply(VirtualFrame frame, long head);
}
