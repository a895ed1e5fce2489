package yal.tools.step;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The statements of a running PROG or TAGBODY. Those that are done are dropped. Once one that is
 * left may go back to a label among them, only the running statement is shown.
 */
public final class Statements {
  private final Reducer reducer;
  private final Expression form;
  private final Expression original;
  private final int first;
  private final String rule;

  /** The parts of {@code form} from {@code first} on are its statements. */
  public Statements(Reducer reducer, Expression form, int first, String rule) {
    this.reducer = reducer;
    this.form = form;
    this.first = first;
    this.rule = rule;
    original = reducer.make.list(form.parts);
    original.chain = form.chain;
    form.held = original;
  }

  /** The labels, in their order. */
  public List<Expression> labels() {
    return original.from(first).stream().filter(each -> !each.isList()).toList();
  }

  /** Where a label is, for {@link #runFrom}, or -1. */
  public int placeOf(long label) {
    for (int i = first; i < original.parts.size(); i++) {
      if (!original.part(i).isList() && original.part(i).word == label) {
        return i;
      }
    }
    return -1;
  }

  /** Runs the statements up to the last. The first step is put down to {@code cause}. */
  public void runFrom(int place, String cause) {
    String reason = cause;
    for (int i = place; i < original.parts.size(); i++) {
      if (original.part(i).isList()) {
        int index = i;
        Expression statement = reducer.make.copy(original.part(i));
        statement.isStatement = true;
        reducer.rewrite(form, reason, () -> moveTo(index, statement));
        reducer.reduceAll(statement, form);
        reason = rule;
      }
    }
  }

  /** Shows only the running statement from now on. */
  public void elide() {
    if (form.veil == null) {
      form.veil = new Veil(original, rule, List.of(), true);
    }
  }

  /** The step in which the form gets its value. */
  public void end(String cause, Expression value) {
    reducer.rewrite(
        form,
        cause,
        () -> {
          form.veil = reducer.isHidden(form) ? form.veil : null;
          form.become(value);
        });
  }

  private void moveTo(int index, Expression statement) {
    boolean isShown = !reducer.isHidden(form);
    if (isShown && form.veil == null && mayGoBack(index)) {
      elide();
    }
    List<Expression> parts = new ArrayList<>(original.parts.subList(0, first));
    parts.add(statement);
    if (isShown && form.veil != null) {
      form.veil.focusOn(statement, form.chain());
    } else if (isShown) {
      parts.addAll(original.from(index + 1));
    }
    form.setParts(parts);
  }

  private boolean mayGoBack(int index) {
    Set<Long> atoms = new HashSet<>();
    original.from(index).forEach(later -> atoms.addAll(Leaves.of(reducer.heap, later.word)));
    return original.parts.subList(first, index).stream()
        .anyMatch(passed -> !passed.isList() && atoms.contains(passed.word));
  }
}
