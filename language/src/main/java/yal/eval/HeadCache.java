package yal.eval;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.SlotNode;
import yal.nodes.call.Operands;

/** The inline cache of a computed head: a {@link HeadCase} for each of its first few values. */
@GenerateInline(false)
abstract class HeadCache extends SitedNode {
  /** A head that is still no function after this many steps may well be going round in a circle. */
  private static final int MAX_CACHED_HOPS = 5;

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

  private final Operands operands;
  private final int hops;
  final boolean caches;

  /** Whether this is an {@link AnyHeadNode}'s own cache, whose head is in the site's top slot. */
  final boolean isInner;

  HeadCache(Site site, Operands operands, int hops, boolean isInner) {
    super(site);
    this.operands = operands;
    this.hops = hops;
    this.isInner = isInner;
    caches = hops <= MAX_CACHED_HOPS && !site.isTooDeep();
  }

  /** For a head that it has taken so many evaluations to get. */
  static HeadCache ofAnyHeads(Site site, Operands operands, int hops) {
    return HeadCacheNodeGen.create(site, operands, hops, false);
  }

  /** For an {@link AnyHeadNode}, which gives it each head that {@link HeadCase#isShared}. */
  static HeadCache ofSharedHeads(Site site, Operands operands) {
    return HeadCacheNodeGen.create(site, operands, 0, true);
  }

  abstract long execute(VirtualFrame frame, long head);

  @Specialization(
      guards = {"caches", "known.matches(head)"},
      limit = "4")
  static long cached(VirtualFrame frame, long head, @Cached("caseFor(head)") HeadCase known) {
    return known.apply(frame, head);
  }

  @Specialization(guards = "!isInner")
  static long any(VirtualFrame frame, long head, @Cached("newAnyHead()") AnyHeadNode anyHead) {
    return anyHead.apply(frame, head);
  }

  @Specialization(guards = "isInner")
  static long rebuilt(VirtualFrame frame, long head, @Cached("newRebuild()") RebuildNode rebuild) {
    return rebuild.execute(frame);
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

  @NeverDefault
  final RebuildNode newRebuild() {
    return new RebuildNode(site, new SlotNode(site, site.top()), operands);
  }
}
