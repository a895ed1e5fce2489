package yal.tools.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;

/**
 * Makes expressions and bindings, and turns expressions into cells.
 *
 * <p>What it makes survives collections until the next part is reduced. Whatever is needed after
 * that must hang from an expression that is being reduced.
 */
public final class Expressions {
  final List<Rooted> recent = new ArrayList<>();
  private final YalContext context;
  private final Heap heap;

  Expressions(YalContext context) {
    this.context = context;
    heap = context.heap;
  }

  public Expression written(long form) {
    return keep(
        new Expression(
            Expression.State.WRITTEN,
            form,
            Word.isCell(form) ? context.sources.ofList(form) : null));
  }

  public Expression name(String name) {
    return written(context.symbols.permanent(name).word());
  }

  public Expression value(long value) {
    return keep(new Expression(Expression.State.VALUE, value, null));
  }

  /** What ordinary code has returned, which may be the signal for several values. */
  public Expression result(long result) {
    Expression values = value(context.values.get(result, 0));
    if (context.values.count(result) != 1) {
      values.state = Expression.State.VALUES;
      values.parts =
          IntStream.range(0, context.values.count(result))
              .mapToObj(i -> value(context.values.get(result, i)))
              .toList();
    }
    return values;
  }

  /** The opposite of {@link #result}. */
  public long resultOf(Expression finished) {
    if (finished.state == Expression.State.VALUE) {
      return finished.word;
    }
    int first = context.stack.top();
    finished.parts.forEach(part -> context.stack.hold(part.word));
    long result = context.values.of(context.stack, first, finished.parts.size());
    context.stack.setTop(first);
    return result;
  }

  public Expression list(List<Expression> parts) {
    Expression list = keep(new Expression(Expression.State.LIST, Word.NIL, null));
    list.setParts(parts);
    return list;
  }

  public Expression list(Expression... parts) {
    return list(List.of(parts));
  }

  public Expression list(Expression head, List<Expression> rest) {
    return list(Stream.concat(Stream.of(head), rest.stream()).toList());
  }

  /** The form with the head of that name. */
  public Expression form(String head, Expression... rest) {
    return list(name(head), List.of(rest));
  }

  /** The expression that evaluates the forms in turn. */
  public Expression body(List<Expression> forms) {
    if (forms.size() < 2) {
      return forms.isEmpty() ? value(Word.NIL) : forms.getFirst();
    }
    Expression sequence = list(forms);
    sequence.state = Expression.State.SEQUENCE;
    return sequence;
  }

  /** Another expression for the same form as it was written, or for the same value. */
  public Expression copy(Expression original) {
    Expression.State state = original.isValue() ? Expression.State.VALUE : Expression.State.WRITTEN;
    return keep(new Expression(state, original.word, original.span));
  }

  /** The elements of a proper list, as forms. Null for anything else. */
  public @Nullable List<Expression> elements(long list) {
    List<Expression> elements = elementsOf(context, list, heap.pathLimit());
    if (elements != null) {
      recent.addAll(elements);
    }
    return elements;
  }

  /** The same as values. */
  public @Nullable List<Expression> values(long list) {
    List<Expression> elements = elements(list);
    if (elements != null) {
      elements.forEach(element -> element.becomeValue(element.word));
    }
    return elements;
  }

  /** Gives a written list its parts, and returns them. Null if it is no proper list. */
  public @Nullable List<Expression> open(Expression list) {
    if (list.isWritten()) {
      List<Expression> elements = elements(list.word);
      if (elements == null || elements.isEmpty()) {
        return elements;
      }
      list.parts = elements;
      list.state = Expression.State.LIST;
    }
    return list.state == Expression.State.LIST ? list.parts : null;
  }

  /** The form that an expression has come to, with its values quoted. May collect. */
  public long cells(Expression expression) {
    if (expression.isValue()) {
      return context.quote(expression.word);
    }
    if (isUntouched(expression)) {
      return expression.word;
    }
    int list = context.lists.begin();
    expression.parts.forEach(part -> context.lists.add(list, cells(part)));
    long form = context.lists.finish(list);
    if (Word.isCell(form)) {
      context.sources.place(form, expression.span);
    }
    return form;
  }

  /** The list of the values. May collect. */
  public long listOf(List<Expression> values) {
    int list = context.lists.begin();
    values.forEach(value -> context.lists.add(list, value.word));
    return context.lists.finish(list);
  }

  /** The chain that is just that a-list. */
  public Chain chain(long alist) {
    return keep(new Chain(alist));
  }

  public Chain chain(Binding binding, Chain rest) {
    return keep(new Chain(binding, rest));
  }

  public Binding binding(Binding.Meaning meaning, long name, long value, Object group) {
    return keep(new Binding(meaning, name, value, group));
  }

  /** Binds each name to its value at once. The first name is the first in the chain. */
  public Chain bind(List<Expression> names, List<Expression> values, Chain rest) {
    Object group = new Object();
    Chain chain = rest;
    for (int i = names.size() - 1; i >= 0; i--) {
      long name = names.get(i).word;
      chain = chain(binding(Binding.Meaning.VARIABLE, name, values.get(i).word, group), chain);
    }
    return chain;
  }

  /** These are not kept up to date. Null if there are more than {@code most}, too. */
  static @Nullable List<Expression> elementsOf(YalContext context, long list, int most) {
    List<Expression> elements = new ArrayList<>();
    long rest = list;
    for (; Word.isCell(rest) && elements.size() <= most; rest = context.heap.cdr(rest)) {
      elements.add(
          new Expression(
              Expression.State.WRITTEN, context.heap.car(rest), context.sources.ofElement(rest)));
    }
    return rest == Word.NIL ? elements : null;
  }

  private static boolean isUntouched(Expression expression) {
    return expression.isWritten()
        || (expression.state == Expression.State.LIST
            && Word.isCell(expression.word)
            && expression.parts.stream().allMatch(Expressions::isUntouched));
  }

  private <T extends Rooted> T keep(T made) {
    recent.add(made);
    return made;
  }
}
