package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The line that makes YAL: a head that is no function is evaluated, and its value is applied to the
 * same arguments. An inline cache has the nodes for the first few values, so nothing is consed.
 */
public final class ReapplyNode extends LispNode {
  private static final int MAX_CASES = 4;

  /** A head that is still no function after this many steps may well be going round in a circle. */
  private static final int MAX_CACHED_HOPS = 5;

  /** The case for one very value. */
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
  @Child private LispNode head;
  @Children private HeadCase[] cases = new HeadCase[0];
  @Child private @Nullable AnyHeadNode anyHead;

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
    this.operands = operands;
    this.hops = hops;
  }

  @Override
  public long execute(VirtualFrame frame) {
    return apply(frame, head.execute(frame));
  }

  @ExplodeLoop
  private long apply(VirtualFrame frame, long value) {
    for (HeadCase known : cases) {
      if (known.matches(value)) {
        return known.apply(frame, value);
      }
    }
    if (anyHead != null) {
      return anyHead.apply(frame, value);
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    if (cases.length == MAX_CASES || hops > MAX_CACHED_HOPS || site.isTooDeep()) {
      anyHead = insert(new AnyHeadNode(site, operands));
      return anyHead.apply(frame, value);
    }
    HeadCase added = insert(caseFor(value));
    HeadCase[] extended = Arrays.copyOf(cases, cases.length + 1);
    extended[cases.length] = added;
    cases = extended;
    notifyInserted(added);
    return added.apply(frame, value);
  }

  private HeadCase caseFor(long value) {
    if (HeadCase.isShared(context, value)) {
      return HeadCase.shared(site, value, operands);
    }
    return new SameValue(site, new KnownHeadNode(site, value, operands, hops));
  }
}
