package yal.eval;

import com.oracle.truffle.api.Assumption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.CellWatcher;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.syntax.Span;
import yal.values.Definition;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * A form while its node is being built: its head, its arguments, and the assumptions that the node
 * will rely on.
 */
public final class Form extends CodeReader {
  /** A SUBR's body that may put a cheaper node of the same effect in place of an argument's. */
  public interface ArgumentReviser {
    void reviseArguments(Form form, LispNode[] arguments);
  }

  private final Site site;
  private final long head;
  private final Operands operands;
  private final int hops;
  private final List<Assumption> assumptions = new ArrayList<>(1);

  Form(Site site, long head, Operands operands, int hops, CellWatcher watcher) {
    super(site.context(), watcher);
    this.site = site;
    this.head = head;
    this.operands = operands;
    this.hops = hops;
  }

  public Site site() {
    return site;
  }

  public long head() {
    return head;
  }

  public Operands operands() {
    return operands;
  }

  /** How many times the head has been evaluated to get here: 0 for a form as it was written. */
  public int hops() {
    return hops;
  }

  /** Where the form was written, if the reader made it. */
  public @Nullable Span span() {
    return watcher() instanceof LispNode node ? node.span() : null;
  }

  /** The head, as a message should call it. */
  public String name() {
    return context().printer.brief(head);
  }

  /** The cells that hold the argument forms; error F2 or F3 unless there are so many. */
  public long[] arguments(int min, int max) {
    long[] cells = operands.cells();
    if (cells.length < min || (max != Subr.ANY && cells.length > max)) {
      throw Fault.argumentCount(name(), min, max, cells.length);
    }
    return cells;
  }

  /** Has the node built again once {@code assumption} fails. */
  public void dependOn(Assumption assumption) {
    assumptions.add(assumption);
  }

  /** What the head of another form means, if that is a list and its head a function's name. */
  public @Nullable Definition definitionOf(long form) {
    if (!Word.isCell(form) || !Word.isSymbol(car(form))) {
      return null;
    }
    Symbol name = context().symbols.get(car(form));
    site.code().keep(name.word());
    dependOn(name.definitionUnchanged());
    return name.definition();
  }

  /** The same arguments under another head. */
  public LispNode withHead(long otherHead) {
    return new KnownHeadNode(site, otherHead, operands, hops + 1);
  }

  /** The node that applies {@code definition} at another site, to other arguments. */
  public LispNode apply(Definition definition, Site otherSite, Operands others) {
    Form other = new Form(otherSite, head, others, hops, watcher());
    LispNode node = Eval.application(definition, other);
    assumptions.addAll(other.assumptions);
    return node;
  }

  Assumption[] assumptions() {
    return assumptions.toArray(new Assumption[0]);
  }
}
