package yal.builtins.lambda;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.alist.Layout;
import yal.eval.HeadCase;
import yal.eval.ReapplyNode;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.FrameNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.call.Operands;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Applies {@code (LABEL name function)} or {@code (FUNARG function alist)} as Kawamura's Fig. 5
 * does: the arguments are evaluated under the caller's a-list, and only then is that changed.
 *
 * <pre>
 *   | function | third part | header | arguments ...
 * </pre>
 *
 * The third part and the header are the new frame, which is entered once the arguments are there.
 */
final class WrapperCase extends HeadCase {
  private static final int SLOTS = 3;
  private static final long ANY_NAME = Word.UNBOUND;

  private final long name;
  @Children private final LispNode[] arguments;
  @Child private LispNode call;

  private WrapperCase(Site site, Operands operands, long name, Layout layout) {
    super(site);
    this.name = name;
    arguments = operands.inSlots(site.above(SLOTS));
    Site inside = site.passing(1).inside(layout).passing(arguments.length);
    Operands values = Operands.spentValues(site.top() + SLOTS, arguments.length);
    LispNode function = new SlotNode(inside, site.top());
    call = new FrameNode(new ReapplyNode(inside, function, values));
  }

  static HeadCase ofLabel(long head, Site site, Operands operands) {
    Heap heap = site.context().heap;
    if (!hasTwoParts(heap, head) || !Word.isSymbol(heap.car(heap.cdr(head)))) {
      throw Fault.of("{} is not of the form (LABEL name function)", head);
    }
    Symbol[] name = {site.context().symbols.get(heap.car(heap.cdr(head)))};
    return new WrapperCase(site, operands, name[0].word(), Layout.binding(name, null));
  }

  static HeadCase ofFunarg(long head, Site site, Operands operands) {
    if (!hasTwoParts(site.context().heap, head)) {
      throw Fault.of("{} is not of the form (FUNARG function a-list)", head);
    }
    return new WrapperCase(site, operands, ANY_NAME, Layout.switching());
  }

  @Override
  protected boolean matches(long head) {
    return hasTwoParts(heap, head) && (name == ANY_NAME || heap.car(heap.cdr(head)) == name);
  }

  @Override
  protected long apply(VirtualFrame frame, long head) {
    long second = heap.cdr(head);
    long secondPart = heap.car(second);
    long thirdPart = heap.car(heap.cdr(second));
    store(frame, site.top(), name == ANY_NAME ? secondPart : thirdPart);
    store(frame, site.top() + 1, thirdPart);
    store(frame, site.top() + 2, Word.NIL);
    evlis(frame, arguments, site.top() + SLOTS);
    return call.execute(frame);
  }

  private static boolean hasTwoParts(Heap heap, long list) {
    long second = heap.cdr(list);
    if (!Word.isCell(second)) {
      return false;
    }
    long third = heap.cdr(second);
    return Word.isCell(third) && heap.cdr(third) == Word.NIL;
  }
}
