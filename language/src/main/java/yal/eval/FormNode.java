package yal.eval;

import yal.heap.Ref;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;

/** Evaluates a form that is a list. */
public final class FormNode extends ApplicationNode {
  private final Ref list;

  public FormNode(Site site, long list) {
    super(site);
    this.list = site.code().hold(list);
  }

  public long list() {
    return list.get();
  }

  @Override
  public Form form() {
    long whole = list.get();
    long last = context.lists.lastCell(whole);
    for (long cell = whole; cell != last; cell = heap.cdr(cell)) {
      heap.watch(cell, this);
    }
    heap.watch(last, this);
    long head = heap.car(whole);
    site.code().keep(head);
    return new Form(site, head, new FormOperands(site.context(), list), 0, this);
  }

  @Override
  LispNode unspecialized() {
    return new EvalNode(site, new ConstantNode(site, list.get()));
  }
}
