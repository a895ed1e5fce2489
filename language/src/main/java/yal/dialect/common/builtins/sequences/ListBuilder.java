package yal.dialect.common.builtins.sequences;

import yal.dialect.common.runtime.KeywordBody;
import yal.heap.Heap;
import yal.heap.Word;

/** A list that grows at its end, in two slots of a builtin's own. */
final class ListBuilder {
  private final KeywordBody body;
  private final Heap heap;
  private final int head;
  private final int last;

  ListBuilder(KeywordBody body) {
    this.body = body;
    heap = body.context().heap;
    head = body.newSlot();
    last = body.newSlot();
  }

  /** May collect. */
  void add(int first, long element) {
    long cell = body.cons(first, element, Word.NIL);
    endWith(first, cell);
    body.set(first, last, cell);
  }

  void endWith(int first, long tail) {
    if (body.get(first, last) == Word.NIL) {
      body.set(first, head, tail);
    } else {
      heap.setCdr(body.get(first, last), tail);
    }
  }

  long list(int first) {
    return body.get(first, head);
  }
}
