package yal.tools.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import yal.syntax.Console;
import yal.tools.step.identity.Identity;
import yal.values.Symbol;

/**
 * Holds steps back until it is known which objects in them the program goes on to compare. Only for
 * those does a step say that two texts are one object, so {@code (APPEND '(A) '(A))} stays as it
 * is, and {@code (EQ '(A) '(A))} does not.
 */
final class Hindsight {
  private static final int MOST_HELD = 2000;

  private record Held(Step step, StepText before, StepText after, List<StepListener> listeners) {}

  private final Console console;
  private final ComparedObjects compared;
  private final SharedObjects.Notation notation;
  private final List<Held> held = new ArrayList<>();
  private final Map<Set<Symbol>, Reach> reaches = new HashMap<>();
  private Step.Line lastLine = Step.Line.plain("");

  Hindsight(Console console, ComparedObjects compared, SharedObjects.Notation notation) {
    this.console = console;
    this.compared = compared;
    this.notation = notation;
  }

  void hold(Step step, StepText before, StepText after, List<StepListener> listeners) {
    boolean mustWait = !held.isEmpty() || after.text().mentions(_ -> true);
    held.add(new Held(step, before, after, listeners));
    compared.afterStep(after);
    if (!mustWait || step.sort() == Step.Sort.ERROR) {
      release();
    } else if (held.size() == MOST_HELD
        || listeners.stream().noneMatch(StepListener::isListening)) {
      compared.expectAnything();
      release();
    } else {
      console.owe(this::release);
    }
  }

  /** Gives the steps their final text. */
  void release() {
    List<Held> steps = List.copyOf(held);
    Map<Identity, Integer> times = compared.take();
    held.clear();
    reaches.clear();
    for (int i = 0; i < steps.size(); i++) {
      int index = i;
      Held each = steps.get(i);
      Step settled =
          settled(
              each.step,
              exact(each.before, object -> times.getOrDefault(object, -1) >= index),
              exact(each.after, object -> times.getOrDefault(object, -1) > index));
      each.listeners.forEach(listener -> listener.settled(each.step, settled));
    }
  }

  /** A line that cannot be written gives way to the last that could. */
  private Step settled(Step step, Step.@Nullable Line before, Step.@Nullable Line after) {
    Step.Line last = step.sort() == Step.Sort.START ? step.after() : lastLine;
    if (after == null || (!after.equals(step.after()) && after.text().equals(lastLine.text()))) {
      lastLine = last;
      return step.with(last, last);
    }
    lastLine = Step.Line.plain(after.text());
    return step.with(before == null ? last : before, after);
  }

  /** Null if the dialect has no way to write it. */
  private Step.@Nullable Line exact(StepText plain, Predicate<Identity> matters) {
    if (!plain.isTrue() && !plain.isElided()) {
      return null;
    }
    if (!plain.text().mentions(matters)) {
      return plain.line();
    }
    Reach reach = reaches.computeIfAbsent(plain.symbols(), _ -> compared.reachOf(plain));
    SharedObjects shared = new SharedObjects(plain, matters, reach);
    Shown text = notation.write(plain.text(), shared);
    if (text == null) {
      // One with a gap in it could not have been pasted anyway.
      return plain.isElided() ? plain.line() : null;
    }
    return text.line(shared.marked(), plain.suffixes());
  }
}
