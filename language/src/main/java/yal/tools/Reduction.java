package yal.tools;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.EventContext;
import com.oracle.truffle.api.instrumentation.ExecutionEventListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.alist.AlistView;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.BacktraceFrame;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;

/**
 * Follows the running nodes and shows them as one expression that is simplified step by step, as
 * Hagino's slides do. Variables appear as the values that they have on the real a-list.
 */
final class Reduction implements ExecutionEventListener {
  private static final int LEVELS_SHOWN = 12;
  private static final int BINDINGS_SHOWN = 12;
  private static final int BINDINGS_SEARCHED = 100;
  private static final int LONGEST_BINDING = 60;
  private static final Set<String> DEFINERS =
      Set.of(
          "DE",
          "DEFUN",
          "DF",
          "DEFINE",
          "DEFMACRO",
          "NDEFUN",
          "LDEFUN",
          "FDEFUN",
          "STEP",
          "DEFSTRUCT");
  private static final Set<String> REPEATERS =
      Set.of("PROG", "PROG*", "LOOP", "WHILE", "TAGBODY", "DO", "DO*", "DOLIST", "DOTIMES");
  private static final Set<String> EVALUATORS = Set.of("EVAL", "APPLY", "FUNCALL");

  /** A form that is being evaluated. */
  private static final class Level {
    final LispNode node;
    final ShownTerm term;
    final BacktraceFrame frame;

    /** The part of the level below that this one is. Null if it is in none, or has replaced it. */
    @Nullable ShownTerm place;

    boolean replaces;

    /** Whether a level above has found this one's value, and shown it. */
    boolean isSettled;

    Level(LispNode node, ShownTerm term, BacktraceFrame frame) {
      this.node = node;
      this.term = term;
      this.frame = frame;
    }
  }

  private final YalContext context;

  private final Consumer<Step> steps;
  private final List<Level> levels = new ArrayList<>();
  private String lastExpression = "";

  /** How many running forms are not shown. */
  private int hidden;

  Reduction(YalContext context, Consumer<Step> steps) {
    this.context = context;
    this.steps = steps;
  }

  @Override
  public void onEnter(EventContext context, VirtualFrame frame) {
    if (context.getInstrumentedNode() instanceof LispNode node && isOurs(node)) {
      enter(node, Inspection.placeOf(node, frame));
    }
  }

  @Override
  public void onReturnValue(EventContext context, VirtualFrame frame, @Nullable Object result) {
    if (context.getInstrumentedNode() instanceof LispNode node && isOurs(node)) {
      leave(node, Inspection.valueOf(node));
    }
  }

  @Override
  public void onReturnExceptional(EventContext context, VirtualFrame frame, Throwable thrown) {
    if (context.getInstrumentedNode() instanceof LispNode node && isOurs(node)) {
      fail(node, thrown);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An engine's instrument hears of all its contexts.
  private boolean isOurs(LispNode node) {
    return Inspection.contextOf(node) == context;
  }

  @TruffleBoundary
  private void enter(LispNode node, BacktraceFrame frame) {
    ShownTerm term = hidden > 0 ? null : termOf(Inspection.formOf(node));
    if (term == null || (levels.isEmpty() && DEFINERS.contains(term.head()))) {
      hidden++;
      return;
    }
    Level level = new Level(node, term, frame);
    Level below = levels.isEmpty() ? null : levels.getLast();
    levels.add(level);
    if (below == null) {
      lastExpression = "";
      show(term.source, "", level, Word.UNBOUND);
      return;
    }
    level.place = partOf(below, level);
    boolean passesOn =
        !(below.term.function != null && below.term.function.kind().equals("SUBR"))
            || EVALUATORS.contains(below.term.head());
    level.replaces =
        level.place == null
            ? passesOn && !REPEATERS.contains(below.term.head())
            : below.term.endsIn(level.place);
    if (level.replaces || level.place == null) {
      below.isSettled = false;
      show(expression(null), ruleOf(below.term), level, Word.UNBOUND);
    }
  }

  /** A doublet is shown as the call that it stands for. */
  private ShownTerm termOf(long form) {
    ShownTerm term = ShownTerm.of(context, form);
    if (!term.head().equals("evalquote")) {
      return term;
    }
    Heap heap = context.heap;
    ShownTerm call = ShownTerm.of(context, heap.cdr(form));
    long rest = heap.cdr(heap.cdr(form));
    for (int i = 1; i < call.parts.size(); i++, rest = heap.cdr(rest)) {
      call.parts.get(i).value = ShownTerm.literal(context, heap.car(rest));
    }
    return call;
  }

  /** A function's body may look like a part of its call, but is in other code. */
  private static @Nullable ShownTerm partOf(Level below, Level level) {
    boolean isInside = Objects.equals(below.node.getRootNode(), level.node.getRootNode());
    return isInside && !REPEATERS.contains(below.term.head())
        ? below.term.find(level.term.source)
        : null;
  }

  @TruffleBoundary
  private void leave(LispNode node, long value) {
    if (hidden > 0) {
      hidden--;
    } else if (isInnermost(node)) {
      Level level = levels.getLast();
      String text = value == Word.UNBOUND ? null : ShownTerm.literal(context, value);
      if (text != null && !level.isSettled && !level.term.head().equals("QUOTE")) {
        show(expression(text), ruleOf(level.term), level, value);
      }
      levels.removeLast();
      if (!levels.isEmpty() && text != null) {
        Level below = levels.getLast();
        below.isSettled = level.replaces;
        if (level.place != null) {
          level.place.value = text;
        }
      }
    }
  }

  @TruffleBoundary
  private void fail(LispNode node, Throwable thrown) {
    if (hidden > 0) {
      hidden--;
    } else if (isInnermost(node)) {
      if (thrown instanceof LispError) {
        show(
            String.valueOf(thrown.getMessage()),
            ruleOf(levels.getLast().term),
            levels.getLast(),
            Word.UNBOUND);
      }
      levels.removeLast();
    }
  }

  private boolean isInnermost(LispNode node) {
    return !levels.isEmpty() && levels.getLast().node.equals(node);
  }

  /** The whole expression, with {@code value} for the innermost form if that is known. */
  private String expression(@Nullable String value) {
    Level inner = levels.getLast();
    String text = value != null ? value : render(inner, null, "");
    int shown = 0;
    for (int i = levels.size() - 2; i >= 0; i--) {
      Level outer = levels.get(i);
      if (!inner.replaces && ++shown > LEVELS_SHOWN) {
        return "… " + text + " …";
      }
      if (!inner.replaces) {
        text =
            inner.place != null
                ? render(outer, inner.place, text)
                : "(" + outer.term.head() + " … " + text + " …)";
      }
      inner = outer;
    }
    return text;
  }

  private String render(Level level, @Nullable ShownTerm place, String inPlace) {
    Map<String, String> values = new HashMap<>();
    for (AlistView.Binding binding : level.frame.bindings(BINDINGS_SEARCHED)) {
      if (Word.isSymbol(binding.name())
          && context.symbols.get(binding.name()).apvalCell() == Word.NIL) {
        values.computeIfAbsent(
            context.printer.brief(binding.name()),
            _ -> ShownTerm.literal(context, binding.value()));
      }
    }
    return level.term.render(part -> part.equals(place) ? inPlace : null, values::get);
  }

  private static String ruleOf(ShownTerm term) {
    if (term.parts.isEmpty()) {
      return "atom " + term.source;
    }
    if (term.function != null) {
      return term.function.kind() + " " + term.head();
    }
    return term.parts.getFirst().parts.isEmpty()
        ? "the value of the head " + term.head()
        : "the head is a list";
  }

  private void show(String expression, String rule, Level level, long value) {
    if (!expression.equals(lastExpression)) {
      lastExpression = expression;
      List<String> alist = new ArrayList<>();
      for (AlistView.Binding binding : level.frame.bindings(BINDINGS_SHOWN + 1)) {
        String pair =
            context.printer.brief(binding.name())
                + " . "
                + context.printer.upTo(LONGEST_BINDING, binding.value(), true);
        alist.add(alist.size() == BINDINGS_SHOWN ? "…" : "(" + pair + ")");
      }
      steps.accept(new Step(expression, rule, alist, Inspection.spanOf(level.node), value));
    }
  }
}
