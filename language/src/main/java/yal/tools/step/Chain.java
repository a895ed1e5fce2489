package yal.tools.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Tracer;
import yal.heap.Word;

/**
 * The bindings that a form sees, innermost first. Under dynamic scope it stands for an a-list,
 * whose cells are made only when the program asks for them.
 */
public final class Chain extends Rooted {
  private final @Nullable Binding binding;
  private final @Nullable Chain rest;

  Chain(Binding binding, Chain rest) {
    super(Word.UNBOUND);
    this.binding = binding;
    this.rest = rest;
  }

  /** The end of a chain, which goes on in cells. */
  Chain(long alist) {
    super(alist);
    binding = null;
    rest = null;
  }

  public boolean isEnd() {
    return binding == null;
  }

  public Binding binding() {
    return Objects.requireNonNull(binding);
  }

  public Chain rest() {
    return Objects.requireNonNull(rest);
  }

  /**
   * The innermost binding of a name. One that is found in cells lasts until the next allocation.
   */
  public @Nullable Binding find(Heap heap, Binding.Space space, long name) {
    Chain link = this;
    for (; link.word == Word.UNBOUND; link = link.rest()) {
      if (link.binding().name() == name && link.binding().meaning.space == space) {
        return link.binding;
      }
    }
    long list = link.word;
    for (int left = heap.pathLimit(); left >= 0 && Word.isCell(list); left--) {
      if (Word.isCell(heap.car(list)) && heap.car(heap.car(list)) == name) {
        return Binding.ofPair(heap, heap.car(list));
      }
      list = heap.cdr(list);
    }
    return null;
  }

  /** The first bindings, hidden ones included. */
  public List<Binding> first(Heap heap, int most) {
    List<Binding> bindings = new ArrayList<>();
    Chain link = this;
    for (; link.word == Word.UNBOUND && bindings.size() < most; link = link.rest()) {
      bindings.add(link.binding());
    }
    long list = link.word;
    for (int left = most - bindings.size(); left > 0 && Word.isCell(list); left--) {
      if (Word.isCell(heap.car(list))) {
        bindings.add(Binding.ofPair(heap, heap.car(list)));
      }
      list = heap.cdr(list);
    }
    return bindings;
  }

  /** The a-list in cells. May collect. */
  public long alist(Heap heap) {
    List<Chain> missing = new ArrayList<>();
    for (Chain link = this; link.word == Word.UNBOUND; link = link.rest()) {
      missing.add(link);
    }
    for (Chain link : missing.reversed()) {
      long pair = link.binding().cell(heap);
      link.word = heap.cons(pair, link.rest().word);
    }
    return word;
  }

  @Override
  void traceParts(Tracer tracer, Consumer<@Nullable Rooted> parts) {
    parts.accept(binding);
    parts.accept(rest);
  }
}
