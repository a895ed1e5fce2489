package yal.nodes.subr;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.MiscountedNode;

/** SUBR: evaluates the arguments and hands their values to the builtin. */
public abstract class SubrNode extends LispNode {
  private static final int LONGEST_FOLD = 12;

  final boolean needsNothing;
  final boolean needsTop;

  SubrNode(Site site, Subr subr) {
    super(site);
    needsNothing = subr.needs() == Subr.Needs.NOTHING;
    needsTop = subr.needs() == Subr.Needs.TOP || subr.needs() == Subr.Needs.VALUES;
  }

  /** Each of the {@code arguments} leaves a slot for those before it. */
  public static LispNode create(Site site, Subr subr, SubrBody body, LispNode[] arguments) {
    int count = arguments.length;
    if (!subr.takes(count)) {
      return new MiscountedNode(site, subr.name(), subr.min(), subr.max(), arguments);
    }
    if (body instanceof SubrBody.Unary unary) {
      body.attach(subr, site, arguments);
      return new OfOne(site, subr, unary, arguments[0]);
    }
    if (body instanceof SubrBody.Binary binary && count == 2) {
      return BinarySubrNode.create(site, subr, binary, arguments[0], arguments[1], 0);
    }
    if (body instanceof SubrBody.Few few && count <= SubrBody.Few.MOST) {
      body.attach(subr, site, arguments);
      return new FewSubrNode(site, subr, few, arguments);
    }
    body.attach(subr, site.passing(count), arguments);
    return new OfSlots(site, subr, body, arguments);
  }

  /**
   * The same, but {@code (+ a b c)} makes its first sum before it evaluates {@code c}. The values
   * then stay in registers.
   */
  public static LispNode createFolding(Subr subr, Site site, LispNode[] arguments) {
    SubrBody body = subr.bodies().get();
    if (!(body instanceof SubrBody.LeftFold fold)
        || arguments.length == 0
        || arguments.length > LONGEST_FOLD
        || (arguments.length == 1 && fold.unit() == Word.UNBOUND)) {
      return create(site, subr, body, arguments);
    }
    int next = arguments.length == 1 ? 0 : 1;
    LispNode folded = next == 0 ? new ConstantNode(site, fold.unit()) : arguments[0];
    for (int i = next; i < arguments.length; i++) {
      SubrBody.Binary step = (SubrBody.Binary) (i == next ? body : subr.bodies().get());
      folded = BinarySubrNode.create(site, subr, step, folded, arguments[i], i - 1);
    }
    return folded;
  }

  private static final class OfOne extends SubrNode {
    @Child private SubrBody.Unary body;
    @Child private LispNode argument;

    OfOne(Site site, Subr subr, SubrBody.Unary body, LispNode argument) {
      super(site, subr);
      this.body = body;
      this.argument = argument;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long value = valueOf(frame, argument);
      if (needsTop) {
        publishTop(frame, 0);
      }
      return body.execute(frame, value);
    }

    @Override
    public boolean isInert() {
      return needsNothing && argument.isInert();
    }
  }

  private static final class OfSlots extends SubrNode {
    @Child private SubrBody body;
    @Children private final LispNode[] arguments;

    OfSlots(Site site, Subr subr, SubrBody body, LispNode[] arguments) {
      super(site, subr);
      this.body = body;
      this.arguments = arguments;
    }

    @Override
    public long execute(VirtualFrame frame) {
      int first = top(frame);
      evlis(frame, arguments, site.top());
      if (needsTop) {
        publishTop(frame, arguments.length);
      }
      if (body instanceof SubrBody.Variadic variadic) {
        return variadic.execute(frame, first);
      }
      return body instanceof SubrBody.Few few
          ? few.applyToSlots(frame, first)
          : ((SubrBody.Extensible) body).applyToSlots(frame, first);
    }
  }
}
