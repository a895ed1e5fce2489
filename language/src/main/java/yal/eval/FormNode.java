package yal.eval;

import org.jspecify.annotations.Nullable;
import yal.heap.Ref;
import yal.syntax.Span;

/** A list as a form. */
final class FormNode extends ApplicationNode {
  private final Ref list;
  private final @Nullable Span span;

  FormNode(Site site, long list, @Nullable Span span) {
    super(site);
    this.list = site.code().hold(list);
    this.span = span;
  }

  @Override
  Form form() {
    long whole = list.get();
    long last = machine.lists.lastCell(whole);
    for (long cell = whole; cell != last; cell = heap.cdr(cell)) {
      heap.watch(cell, this);
    }
    heap.watch(last, this);
    long head = heap.car(whole);
    site.code().keep(head);
    return new Form(site, head, new FormOperands(site.kernel(), list), 0, this);
  }

  @Override
  LispNode unspecialized() {
    return new EvalNode(site, new ConstantNode(site, list.get()));
  }

  @Override
  protected @Nullable Span span() {
    return span;
  }
}
