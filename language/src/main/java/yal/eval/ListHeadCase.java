package yal.eval;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.call.Operands;
import yal.values.Symbol;

/**
 * The case for all lists that start with one {@link Fsubr.ListHead}, such as FUNARG, until that is
 * redefined.
 */
final class ListHeadCase extends HeadCase {
  private final long name;
  private final Assumption unchanged;

  /** Whether this case is for the lists that FUNCTION makes, which need no closer look. */
  private final boolean isClosure;

  @Child private HeadCase shortcut;

  ListHeadCase(Site site, long head, Operands operands) {
    super(site);
    Symbol symbol = context.symbols.get(heap.car(head));
    name = symbol.word();
    unchanged = symbol.definitionUnchanged();
    isClosure = heap.isIntactClosure(head);
    site.code().keep(name);
    Fsubr.ListHead fsubr = Objects.requireNonNull(fsubrOf(context, head));
    shortcut = fsubr.caseFor(head, site.nested(), operands);
  }

  static Fsubr.@Nullable ListHead fsubrOf(YalContext context, long list) {
    long first = context.heap.car(list);
    return Word.isSymbol(first)
            && context.symbols.get(first).definition() instanceof Fsubr.ListHead fsubr
        ? fsubr
        : null;
  }

  @Override
  protected boolean matches(long head) {
    return unchanged.isValid()
        && (isClosure
            ? heap.isIntactClosure(head)
            : Word.isCell(head) && heap.car(head) == name && shortcut.matches(head));
  }

  @Override
  protected long apply(VirtualFrame frame, long head) {
    return shortcut.apply(frame, head);
  }
}
