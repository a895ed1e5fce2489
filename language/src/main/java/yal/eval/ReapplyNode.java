package yal.eval;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.call.Operands;

/**
 * The line that makes YAL: a head that is no function is evaluated, and its value is applied to the
 * same arguments. An inline cache has the nodes for the first few values, so nothing is consed.
 */
public final class ReapplyNode extends LispNode {

  /** The case for one particular value, compared with EQ. */
  private static final class SameValue extends HeadCase {
    @Child private KnownHeadNode application;

    SameValue(Site site, KnownHeadNode application) {
      super(site);
      this.application = application;
    }

    @Override
    protected boolean matches(long head) {
      return head == application.head();
    }

    @Override
    protected long apply(VirtualFrame frame, long head) {
      return application.execute(frame);
    }
  }

  @GenerateInline(false)
  abstract static class HeadCache extends SitedNode {
    /**
     * A head that is still no function after this many steps may well be going round in a circle.
     */
    private static final int MAX_CACHED_HOPS = 5;

    private final Operands operands;
    private final int hops;
    final boolean caches;

    HeadCache(Site site, Operands operands, int hops) {
      super(site);
      this.operands = operands;
      this.hops = hops;
      caches = hops <= MAX_CACHED_HOPS && !site.isTooDeep();
    }

    abstract long execute(VirtualFrame frame, long head);

    @Specialization(
        guards = {"caches", "known.matches(head)"},
        limit = "4")
    static long cached(VirtualFrame frame, long head, @Cached("caseFor(head)") HeadCase known) {
      return known.apply(frame, head);
    }

    @Specialization
    static long any(VirtualFrame frame, long head, @Cached("newAnyHead()") AnyHeadNode anyHead) {
      return anyHead.apply(frame, head);
    }

    final HeadCase caseFor(long head) {
      HeadCase added =
          insert(
              HeadCase.isShared(context, head)
                  ? HeadCase.shared(site, head, operands)
                  : new SameValue(site, new KnownHeadNode(site, head, operands, hops)));
      notifyInserted(added);
      return added;
    }

    @NeverDefault
    final AnyHeadNode newAnyHead() {
      return new AnyHeadNode(site, operands);
    }
  }

  @Child private LispNode head;
  @Child private HeadCache cache;

  /** Applies the value of {@code head} to the arguments of {@code form}. */
  public ReapplyNode(LispNode head, Form form) {
    this(form.site(), head, form.operands(), form.hops() + 1);
  }

  /** Applies the value of {@code head} to {@code operands}. */
  public ReapplyNode(Site site, LispNode head, Operands operands) {
    this(site, head, operands, 1);
  }

  private ReapplyNode(Site site, LispNode head, Operands operands, int hops) {
    super(site);
    this.head = head;
    cache = ReapplyNodeFactory.HeadCacheNodeGen.create(site, operands, hops);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return cache.execute(frame, head.execute(frame));
  }
}
