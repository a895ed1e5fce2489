package yal.dialect.hyper;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import yal.heap.ValueStack;
import yal.heap.Word;
import yal.syntax.Span;
import yal.tools.step.Step;
import yal.tools.step.Stepper;
import yal.values.ErrorCode;
import yal.values.Fault;

/** {@link Section9} once more, showing each step as a form that has the value of the whole. */
final class HyperReducer {
  /** Of a deeper form only the innermost calls are shown. */
  private static final int LEVELS_SHOWN = 40;

  /** The text around the form that is being evaluated. */
  private record Around(String before, String after, boolean isHead) {}

  private final Hyperlisp hyper;
  private final Sexps sexps;
  private final ValueStack stack;
  private final Stepper stepper;
  private final Span span;
  private final @Nullable Node caller;
  private final List<Around> levels = new ArrayList<>();

  HyperReducer(Hyperlisp hyper, Span span, @Nullable Node caller) {
    this.hyper = hyper;
    this.span = span;
    this.caller = caller;
    sexps = hyper.sexps;
    stack = hyper.context.stack;
    stepper = Stepper.of(hyper.context);
  }

  /** The value of a form that something keeps alive. */
  long run(long form) {
    Step.Line line = Step.Line.plain(ReferenceWriter.form(hyper, form));
    stepper.tell(
        new Step(Step.Sort.START, "", line, line, Step.Variables.NONE, span, Word.UNBOUND));
    return evaluate(form, new Around("", "", false));
  }

  private long evaluate(long form, Around around) {
    if (levels.size() > hyper.context.settings.maxDepth()) {
      throw Fault.of(
          ErrorCode.G2,
          "calls are nested too deeply: the limit is " + hyper.context.settings.maxDepth());
    }
    int live = stack.top();
    levels.add(around);
    stepper.enter();
    try {
      return reduce(form, live);
    } finally {
      stepper.leave();
      levels.removeLast();
      stack.setTop(live);
    }
  }

  private long reduce(long start, int live) {
    for (long form = start; ; ) {
      hyper.context.interrupts.poll();
      stack.setTop(live);
      stack.hold(form);
      if (!stepper.isHeard()) {
        return hyper.evaluate(form, span, caller);
      }
      if (hyper.printer.wordOf(form) != null) {
        // The steps through its bits would teach nothing.
        return valued(
            "a name or a number, taken as a form", textOf(form), new Section9(hyper).eval(form));
      }
      Application call = new Application(form);
      while (call.advanceHead()) {
        hyper.context.interrupts.poll();
      }
      long x = call.arguments;
      if (call.function == Sexps.ZERO || call.function == Sexps.ONE) {
        long value = call.function == Sexps.ONE ? sexps.car(x) : Sexps.ZERO;
        return valued("the function " + hyper.printer.brief(call.function), call.text(), value);
      }
      if (call.function == hyper.eq) {
        return valued("eq", call.text(), sexps.car(x) == second(x) ? Sexps.ONE : Sexps.ZERO);
      }
      form = call.function == hyper.cond ? choose(x) : call.body();
    }
  }

  /** A function and its arguments, which keep their text while the function is worked out. */
  private final class Application {
    long function;
    final long arguments;

    private final String bracketed;

    Application(long form) {
      function = sexps.car(form);
      if (Sexps.isAtom(form)) {
        arguments = sexps.cdr(form);
        bracketed = "[" + ReferenceWriter.arguments(hyper, arguments, true, false) + "]";
      } else {
        List<String> done = new ArrayList<>();
        arguments = stack.get(stack.hold(evlis(sexps.cdr(form), done)));
        bracketed = "(" + String.join(", ", done) + ")";
      }
    }

    String text() {
      boolean isQuotation =
          function == Sexps.ONE
              && bracketed.startsWith("[")
              && Sexps.isAtom(arguments)
              && sexps.cdr(arguments) == Sexps.ZERO;
      return isQuotation
          ? "\"" + ReferenceWriter.datum(hyper, sexps.car(arguments))
          : ReferenceWriter.form(hyper, function) + bracketed;
    }

    /** Takes a step towards a primitive, a definition or a Lambda. False if the head is one. */
    boolean advanceHead() {
      boolean isLabel = !Sexps.isAtom(function) && sexps.car(function) == hyper.label;
      if (function == Sexps.ZERO
          || function == Sexps.ONE
          || (hyper.isFunction(function) && !isLabel)) {
        return false;
      }
      String before = text();
      String rule = isLabel ? "Label" : "the value of the head";
      if (isLabel) {
        function = sexps.subst(function, second(function), second(sexps.cdr(function)));
      } else {
        hyper.noteUndefined(function);
        function = evaluate(function, new Around("", bracketed, true));
        before = ReferenceWriter.value(hyper, function) + bracketed;
      }
      stack.hold(function);
      show(rule, before, text(), span, Word.UNBOUND);
      return true;
    }

    long body() {
      Hyperlisp.Defined defined = Sexps.isAtom(function) ? hyper.definitions.get(function) : null;
      long lambda = defined == null ? function : defined.function();
      long body = sexps.subst(arguments, second(lambda), second(sexps.cdr(lambda)));
      String rule =
          defined == null ? "Lambda" : "the definition of " + hyper.printer.brief(function);
      show(rule, text(), textOf(body), defined == null ? span : defined.span(), Word.UNBOUND);
      return body;
    }

    private long evlis(long list, List<String> done) {
      int first = stack.top();
      for (long rest = list; rest != Sexps.ZERO; rest = sexps.cdr(rest)) {
        hyper.context.interrupts.poll();
        long value = sexps.car(rest);
        if (!Sexps.isAtom(rest)) {
          String before =
              ReferenceWriter.form(hyper, function)
                  + "("
                  + done.stream().map(each -> each + ", ").collect(Collectors.joining());
          String after = ReferenceWriter.arguments(hyper, sexps.cdr(rest), false, true) + ")";
          value = evaluate(value, new Around(before, after, false));
        }
        stack.hold(value);
        done.add(
            Sexps.isAtom(rest)
                ? "'" + ReferenceWriter.datum(hyper, value)
                : ReferenceWriter.value(hyper, value));
      }
      long values = Sexps.ZERO;
      while (stack.top() > first) {
        values = sexps.pair(false, stack.release(stack.top() - 1), values);
      }
      return values;
    }
  }

  /** The form that the first true clause leaves to be evaluated. */
  private long choose(long clauses) {
    for (long rest = clauses; rest != Sexps.ZERO; rest = sexps.cdr(rest)) {
      long clause = sexps.car(rest);
      String others = clausesText(sexps.cdr(rest));
      String after =
          " : "
              + ReferenceWriter.form(hyper, second(clause))
              + (others.isEmpty() ? "" : "; ")
              + others
              + "]";
      long test = evaluate(sexps.car(clause), new Around("cond[", after, false));
      String before = "cond[" + ReferenceWriter.value(hyper, test) + after;
      if (Sexps.isAtom(test)) {
        show("cond: the test is an atom", before, textOf(second(clause)), span, Word.UNBOUND);
        return second(clause);
      }
      show(
          "cond: the test is no atom",
          before,
          others.isEmpty() ? "0" : "cond[" + others + "]",
          span,
          Word.UNBOUND);
    }
    return Sexps.ZERO;
  }

  private String clausesText(long clauses) {
    List<String> texts = new ArrayList<>();
    for (long rest = clauses;
        rest != Sexps.ZERO && texts.size() <= LEVELS_SHOWN;
        rest = sexps.cdr(rest)) {
      long clause = sexps.car(rest);
      texts.add(
          texts.size() == LEVELS_SHOWN
              ? "…"
              : ReferenceWriter.form(hyper, sexps.car(clause))
                  + " : "
                  + ReferenceWriter.form(hyper, second(clause)));
    }
    return String.join("; ", texts);
  }

  /**
   * In the place of a head, a form that is a function as well would be applied and not evaluated.
   */
  private String textOf(long form) {
    String text = ReferenceWriter.form(hyper, form);
    return levels.getLast().isHead && (form == Sexps.ONE || hyper.isFunction(form))
        ? "cond[\"1 : " + text + "]"
        : text;
  }

  private long valued(String rule, String before, long value) {
    show(rule, before, ReferenceWriter.value(hyper, value), span, value);
    return value;
  }

  private void show(String rule, String before, String after, Span place, long value) {
    if (!before.equals(after) && stepper.isHeard()) {
      stepper.tell(
          new Step(
              Step.Sort.REWRITE,
              rule,
              line(before),
              line(after),
              Step.Variables.NONE,
              place,
              value));
    }
  }

  private Step.Line line(String part) {
    List<Around> shown = levels.subList(Math.max(0, levels.size() - LEVELS_SHOWN), levels.size());
    boolean isCut = shown.size() < levels.size();
    StringBuilder text = new StringBuilder(isCut ? "… " : "");
    shown.forEach(level -> text.append(level.before));
    int start = text.length();
    text.append(part);
    shown.reversed().forEach(level -> text.append(level.after));
    return new Step.Line(text + (isCut ? " …" : ""), start, start + part.length());
  }

  private long second(long list) {
    return sexps.car(sexps.cdr(list));
  }
}
