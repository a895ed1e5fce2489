package yal.dialect.common.analysis;

import java.util.ArrayList;
import java.util.List;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;

/**
 * A form that is being put together. It is made of Java objects, which no collection can move, and
 * becomes cells at the end.
 *
 * <p>A {@link Syntax} is a part of the program, and stays the same cells. A {@code String} is the
 * symbol of that name, an {@code Integer} is that number, and a {@code List} is a list of trees.
 */
public final class FormTree {
  public static final String NIL = "NIL";

  private record Spliced(List<?> elements) {}

  private record Pair(Object car, Object cdr) {}

  private FormTree() {}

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
  static long cells(CommonRuntime runtime, Object tree) {
    if (tree instanceof Syntax syntax) {
      return syntax.word();
    }
    if (tree instanceof String name) {
      return runtime.symbol(name);
    }
    if (tree instanceof Integer number) {
      return Word.fixnum(number);
    }
    if (tree instanceof Pair pair) {
      int cdr = runtime.stack.hold(cells(runtime, pair.cdr));
      long car = cells(runtime, pair.car);
      return runtime.heap.cons(car, runtime.stack.release(cdr));
    }
    List<?> elements = (List<?>) tree;
    int rest = runtime.stack.hold(Word.NIL);
    for (int i = elements.size() - 1; i >= 0; i--) {
      long element = cells(runtime, elements.get(i));
      runtime.stack.set(rest, runtime.heap.cons(element, runtime.stack.get(rest)));
    }
    return runtime.stack.release(rest);
  }
}
