package yal.eval;

import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.nodes.call.Operands;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The argument forms of a list, which are its CDR. The form's node watches these cells. */
final class FormOperands extends Operands {
  private final YalContext context;
  private final Heap heap;
  private final Ref form;

  FormOperands(YalContext context, Ref form) {
    this.context = context;
    this.form = form;
    heap = context.heap;
  }

  @Override
  public boolean areForms() {
    return true;
  }

  @Override
  public int count() {
    return context.lists.length(form.get()) - 1;
  }

  @Override
  public LispNode node(int index, Site site) {
    return nodeIn(cells()[index], site);
  }

  @Override
  public LispNode[] inSlots(Site site, boolean thenDone) {
    long[] cells = cells();
    LispNode[] nodes = new LispNode[cells.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] =
          nodeIn(
              cells[i], thenDone && i == nodes.length - 1 ? site.lastArgument(i) : site.above(i));
    }
    return nodes;
  }

  @Override
  public LispNode list(Site site) {
    return new LispNode(site) {
      @Override
      public long execute(VirtualFrame frame) {
        return heap.cdr(form.get());
      }
    };
  }

  @Override
  public long[] cells() {
    long[] cells = new long[count()];
    long cell = form.get();
    for (int i = 0; i < cells.length; i++) {
      cell = heap.cdr(cell);
      cells[i] = cell;
    }
    return cells;
  }

  @Override
  public Fault noFunction(ErrorCode code, long value) {
    long written = heap.car(form.get());
    if (written == value) {
      return super.noFunction(code, value);
    }
    String problem = Word.isSymbol(written) ? "undefined function {}: its value" : "the head {}";
    return Fault.of(
        ErrorCode.A9, problem + " comes to {}, which is not a function", written, value);
  }

  private LispNode nodeIn(long cell, Site site) {
    return Eval.operand(heap.car(cell), site, context.sources.ofElement(cell));
  }
}
