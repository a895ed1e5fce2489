package yal.common.eval;

import java.util.ArrayList;
import java.util.List;
import yal.heap.Word;

/**
 * A form that is being put together. It is made of Java objects, which no collection can move, and
 * becomes cells at the end.
 *
 * <p>A {@link Syntax} is a part of the program, and stays the same cells. A {@code String} is the
 * symbol of that name, an {@code Integer} is that number, and a {@code List} is a list of trees.
 */
public final class Tree {
  public static final String NIL = "NIL";

  private record Spliced(List<?> elements) {}

  private record Pair(Object car, Object cdr) {}

  private Tree() {}

  public static List<Object> list(Object... parts) {
    List<Object> list = new ArrayList<>(parts.length);
    for (Object part : parts) {
      if (part instanceof Spliced spliced) {
        list.addAll(spliced.elements);
      } else {
        list.add(part);
      }
    }
    return list;
  }

  /** As a part of a {@link #list}, what {@code ,@} is in a backquote. */
  public static Object spliced(List<?> elements) {
    return new Spliced(elements);
  }

  /** The atoms in a CDR that is a {@link Syntax} keep their places in the source. */
  public static Object cons(Object car, Object cdr) {
    return new Pair(car, cdr);
  }

  public static Object quote(Object datum) {
    return list("QUOTE", datum);
  }

  public static Object progn(List<?> forms) {
    return forms.size() == 1 ? forms.getFirst() : list("PROGN", spliced(forms));
  }

  /** A LET*, unless there is nothing to bind. */
  public static Object let(List<?> bindings, Object... body) {
    return bindings.isEmpty() ? progn(list(body)) : list("LET*", bindings, spliced(list(body)));
  }

  /** May collect. */
  static long cells(World world, Object tree) {
    if (tree instanceof Syntax syntax) {
      return syntax.word();
    }
    if (tree instanceof String name) {
      return world.symbol(name);
    }
    if (tree instanceof Integer number) {
      return Word.fixnum(number);
    }
    if (tree instanceof Pair pair) {
      int cdr = world.stack.hold(cells(world, pair.cdr));
      long car = cells(world, pair.car);
      return world.heap.cons(car, world.stack.release(cdr));
    }
    List<?> elements = (List<?>) tree;
    int rest = world.stack.hold(Word.NIL);
    for (int i = elements.size() - 1; i >= 0; i--) {
      long element = cells(world, elements.get(i));
      world.stack.set(rest, world.heap.cons(element, world.stack.get(rest)));
    }
    return world.stack.release(rest);
  }
}
