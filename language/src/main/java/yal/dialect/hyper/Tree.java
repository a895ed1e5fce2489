package yal.dialect.hyper;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.syntax.Span;

/** A parsed form of the reference language, which may still contain metaliterals. */
sealed interface Tree {

  record Natural(long value) implements Tree {
    static final Tree ZERO = new Natural(0);
  }

  /** The span is null for one that was not written. */
  record Literal(String name, @Nullable Span span) implements Tree {}

  /**
   * A metaliteral of the Lambda or Label that is {@code level} deep. The path is as a {@link
   * Term.Slot}'s.
   */
  record Hole(int level, String path) implements Tree {}

  /** An element of a list, and the colour of the node that it hangs from. */
  record Link(boolean isAtom, Tree element) {}

  record Chain(List<Link> links, Tree tail) implements Tree {}

  static Tree list(boolean isAtom, Tree... elements) {
    return new Chain(
        Arrays.stream(elements).map(element -> new Link(isAtom, element)).toList(), Natural.ZERO);
  }

  /**
   * {@code (lambda, p, b)} or {@code (label, p, b)}: p says where the holes of that level were in
   * b.
   */
  static Tree abstraction(String kind, int level, Tree body) {
    return list(false, new Literal(kind, null), body.pattern(level), body.without(level));
  }

  /** Of a tree without holes. May collect. */
  default long build(Hyperlisp hyper) {
    return switch (this) {
      case Natural natural -> Word.fixnum(natural.value);
      case Literal literal -> hyper.literals.of(literal.name);
      case Hole _ -> throw new IllegalStateException("a metaliteral has outlived its Lambda");
      case Chain chain -> {
        ValueStack stack = hyper.context.stack;
        int rest = stack.hold(chain.tail.build(hyper));
        for (Link link : chain.links.reversed()) {
          stack.set(
              rest, hyper.sexps.pair(link.isAtom, link.element.build(hyper), stack.get(rest)));
        }
        yield stack.release(rest);
      }
    };
  }

  private Tree pattern(int level) {
    if (this instanceof Hole hole && hole.level == level) {
      Tree q = new Natural(1);
      for (int i = hole.path.length() - 1; i >= 0; i--) {
        q =
            hole.path.charAt(i) == 'a'
                ? list(false, q)
                : new Chain(List.of(new Link(false, Natural.ZERO)), q);
      }
      return list(true, q);
    }
    if (!(this instanceof Chain chain)) {
      return Natural.ZERO;
    }
    List<Link> links =
        chain.links.stream().map(link -> new Link(false, link.element.pattern(level))).toList();
    Tree tail = chain.tail.pattern(level);
    return Natural.ZERO.equals(tail)
            && links.stream().allMatch(link -> Natural.ZERO.equals(link.element))
        ? Natural.ZERO
        : new Chain(links, tail);
  }

  private Tree without(int level) {
    return switch (this) {
      case Hole hole when hole.level == level -> Natural.ZERO;
      case Chain chain ->
          new Chain(
              chain.links.stream()
                  .map(link -> new Link(link.isAtom, link.element.without(level)))
                  .toList(),
              chain.tail.without(level));
      default -> this;
    };
  }
}
