package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;

/** One entry in the inline cache of a computed head. */
public abstract class HeadCase extends SitedNode {
  protected HeadCase(Site site) {
    super(site);
  }

  protected abstract boolean matches(long head);

  /** Evaluates {@code (head . args)} for a head that this case matches. */
  protected abstract long apply(VirtualFrame frame, long head);
}
