package yal.tools.step;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.heap.CellTable;
import yal.heap.Heap;
import yal.heap.HeapFullException;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.nodes.errors.Written;
import yal.syntax.Span;
import yal.tools.step.identity.Comparer;
import yal.values.ErrorCode;
import yal.values.Fault;

/**
 * Evaluates one form by rewriting it. What is shown is the very expression that is being evaluated,
 * which is why each step has the form's value.
 *
 * <p>A dialect's rules leave to the ordinary evaluator whatever they do not know, and any form that
 * is malformed. That is one step.
 */
public abstract class Reducer {
  /** The name of the code that the ordinary evaluator runs for a reducer. */
  public static final String CODE_NAME = "step";

  /** Of a deeper expression only the innermost forms are shown. */
  private static final int LEVELS_SHOWN = 40;

  private static final int CALLS_REPORTED = 64;
  private static final int EXPANSIONS_KEPT = 1000;

  public final YalContext context;
  public final Heap heap;
  public final Expressions make;

  /** The node on whose behalf the form is evaluated. */
  public final Node caller;

  /** What the rules keep from one step to another. */
  public final List<Expression> remembered = new ArrayList<>();

  /** The rules tell it of all that may depend on which object a value is. */
  public final ComparedObjects compared;

  private final Hindsight hindsight;
  private final Stepper stepper;

  /** The forms that are being evaluated, outermost first. */
  private final List<Expression> path = new ArrayList<>();

  private final CellTable<Expression> expansionsByCall = new CellTable<>();
  private final List<Expression> expansions = new ArrayList<>();
  private Set<Object> keptVariables = Set.of();
  private @Nullable LispError reported;
  private int silences;
  private int calls;

  /** The comparers are by the names of the dialect's builtins. */
  protected Reducer(
      YalContext context,
      Node caller,
      Map<String, Comparer> comparers,
      SharedObjects.Notation notation) {
    this.context = context;
    this.caller = caller;
    heap = context.heap;
    make = new Expressions(context);
    stepper = Stepper.of(context);
    compared = new ComparedObjects(context, comparers, this::textOf);
    hindsight = new Hindsight(context.console, compared, notation);
  }

  /** Takes an atom or a list at least one step further. */
  protected abstract void advance(Expression expression);

  protected abstract ExpressionWriter newWriter();

  protected abstract Step.Variables variables(Chain chain);

  /** The rule for a form whose head is the builtin of that name. */
  public abstract String ruleOf(String builtin);

  /** Evaluates the expression that {@code start} makes. Returns the value, or a signal. */
  public final long run(Supplier<Expression> start) {
    context.console.catchUp();
    stepper.roots.running.add(this);
    heap.addRootSet(expansionsByCall);
    heap.addRootSet(compared.identities);
    try {
      Expression whole = start.get();
      whole.span = whole.span == null ? Written.spanAround(caller) : whole.span;
      whole.base = whole.chain;
      if (isHeard()) {
        StepText text = textOf(whole).unmarked();
        tell(Step.Sort.START, "", text, text, whole, whole.span);
      }
      reduce(whole);
      return make.resultOf(whole);
    } finally {
      heap.removeRootSet(expansionsByCall);
      heap.removeRootSet(compared.identities);
      stepper.roots.running.remove(this);
      hindsight.release();
    }
  }

  /** Reduces a part of {@code whole} to all its values. */
  public final void reduceAll(Expression part, Expression whole) {
    if (!part.isValue()) {
      part.chain = part.chain == null ? whole.chain : part.chain;
      part.base = part.base == null ? part.chain : part.base;
      part.span = part.span == null ? whole.span : part.span;
      part.hiddenBy = whole.hiddenBy;
      reduce(part);
    }
  }

  /** Reduces a part of {@code whole} to its first value, and returns that. */
  public final long reduce(Expression part, Expression whole) {
    reduceAll(part, whole);
    part.becomeValue(part.word);
    return part.word;
  }

  /** Reduces all that follows the head. */
  public final void reduceArguments(Expression call) {
    for (Expression argument : call.from(1)) {
      reduce(argument, call);
    }
  }

  /** Goes on with the innermost expression until it is a value. */
  public final void finish(Expression expression) {
    while (!expression.isValue()) {
      make.recent.clear();
      context.interrupts.poll();
      uncover(expression);
      if (expression.state == Expression.State.SEQUENCE) {
        Conditionals.sequence(this, expression);
      } else {
        advance(expression);
      }
    }
  }

  /** Makes a change to the innermost expression, and shows it as one step. */
  public final void rewrite(Expression expression, String rule, Runnable change) {
    rewrite(expression, expression, rule, change);
  }

  /** The same for a change that is confined to a part of it. */
  public final void rewrite(Expression expression, Expression part, String rule, Runnable change) {
    if (expression.hiddenBy != null) {
      change.run();
    } else {
      show(expression, part, rule, change);
    }
  }

  /** A step in which the expression becomes another. */
  public final void replace(Expression expression, String rule, Supplier<Expression> next) {
    rewrite(expression, rule, () -> expression.become(next.get()));
  }

  /** Does work whose steps are not shown. */
  public final void silently(Runnable work) {
    silences++;
    try {
      work.run();
    } finally {
      silences--;
    }
  }

  /** Whether a step would be shown now. If not, the ordinary evaluator had better do the work. */
  public final boolean isHeard() {
    return silences == 0 && stepper.isHeard();
  }

  /** Whether the last step showed a variable by its name, so that finding its value is a step. */
  public final boolean isKept(Object variable) {
    return keptVariables.contains(variable);
  }

  /** Has the expansion of a standard macro run unseen, but for the parts that its veil shows. */
  public final void hide(Expression call, Veil veil, Expression expansion) {
    call.veil = veil;
    call.hiddenBy = veil;
    call.become(expansion);
  }

  public final boolean isHidden(Expression expression) {
    return expression.hiddenBy != null;
  }

  /** The expansion of a macro call, which is worked out once however often the call runs. */
  public final Expression expansion(Expression call, LongSupplier expander) {
    Expression known = Word.isCell(call.word) ? expansionsByCall.get(call.word) : null;
    if (known == null) {
      known = make.written(expander.getAsLong());
      if (expansions.size() == EXPANSIONS_KEPT) {
        forgetExpansions();
      }
      if (Word.isCell(call.word)) {
        expansions.add(known);
        expansionsByCall.put(call.word, known);
      }
    }
    return make.copy(known);
  }

  /** To be called when a macro may have been defined anew. */
  public final void forgetExpansions() {
    expansions.clear();
    expansionsByCall.clear();
  }

  /** To be called when an expression becomes the body of a function. */
  public final void enterFunction(Expression call, String name) {
    call.callSpan = call.calls == 0 ? call.span : call.callSpan;
    call.function = name;
    if (call.calls == 0 || !context.settings.curtail()) {
      call.calls++;
      if (++calls > context.settings.maxDepth()) {
        throw Fault.of(
            ErrorCode.G2,
            "calls are nested too deeply: the limit is " + context.settings.maxDepth());
      }
    }
  }

  /** Remembers what a function is, for as long as the object that is returned is kept alive. */
  public final HeapObject note(HeapObject function, LocalFunction meaning) {
    ReducerRoots.Note note = heap.add(stepper.roots.new Note(meaning), 0);
    stepper.roots.notes.put(function, note);
    return note;
  }

  public final @Nullable LocalFunction noted(HeapObject function) {
    ReducerRoots.Note note = stepper.roots.notes.get(function);
    return note == null ? null : note.function;
  }

  final List<List<? extends Rooted>> roots() {
    return List.of(path, make.recent, expansions, remembered);
  }

  private void reduce(Expression expression) {
    path.add(expression);
    stepper.enter();
    int top = context.stack.top();
    try {
      finish(expression);
      Veil veil = expression.veil;
      if (veil != null) {
        show(expression, expression, veil.rule, () -> expression.veil = null);
      }
      expression.chain = null;
      expression.base = null;
      expression.held = null;
    } catch (Fault | HeapFullException problem) {
      LispError error = context.errors.errorAt(null, problem);
      throw report(new LispError(error.code(), error.problem(), expression.span), expression);
    } catch (LispError error) {
      throw report(error, expression);
    } finally {
      context.stack.setTop(top);
      calls -= expression.calls;
      path.removeLast();
      stepper.leave();
    }
  }

  /** Shows again the steps of hidden work that has come to a part of the macro call. */
  private void uncover(Expression expression) {
    Veil veil = expression.hiddenBy;
    if (veil == null || !expression.isWritten() || !Word.isCell(expression.word)) {
      return;
    }
    for (Expression part : veil.visible) {
      if (part.word == expression.word && part.standIn == null) {
        show(
            expression,
            expression,
            veil.rule,
            () -> {
              expression.hiddenBy = null;
              if (veil.equals(expression.veil)) {
                expression.veil = null;
              } else if (veil.isLoop) {
                veil.focusOn(expression, expression.chain());
              } else {
                part.standIn = expression;
              }
            });
        return;
      }
    }
  }

  private void show(Expression expression, Expression part, String rule, Runnable change) {
    if (!isHeard()) {
      change.run();
      return;
    }
    Span place = part.span == null ? expression.span : part.span;
    StepText before = write(part);
    silently(change);
    StepText after = write(part);
    if (!after.line().text().equals(before.line().text())) {
      tell(Step.Sort.REWRITE, rule, before, after, expression, place);
    }
  }

  private void tell(
      Step.Sort sort,
      String rule,
      StepText before,
      StepText after,
      Expression expression,
      @Nullable Span place) {
    long value = expression.isValue() ? expression.word : Word.UNBOUND;
    Step step =
        new Step(
            sort, rule, before.line(), after.line(), variables(expression.chain()), place, value);
    hindsight.hold(step, before, after, stepper.announce(step));
  }

  private StepText textOf(Expression part) {
    return newWriter().write(List.of(part), false);
  }

  /** The whole expression, with the innermost form marked, or a part of that. */
  private StepText write(Expression marked) {
    List<Expression> levels = new ArrayList<>(List.of(marked));
    int index = path.size() - 1;
    for (; index >= 0 && levels.size() <= LEVELS_SHOWN; index--) {
      Expression level = path.get(index);
      if (level.hiddenBy == null || level.veil != null) {
        levels.add(level);
      }
    }
    ExpressionWriter writer = newWriter();
    StepText text = writer.write(levels, index >= 0);
    keptVariables = writer.kept;
    return text;
  }

  /** Where an error first comes by, it is shown and is given the calls that led to it. */
  private LispError report(LispError error, Expression expression) {
    if (!error.equals(reported)) {
      reported = error;
      error.insertCalls(caller, backtrace());
      if (isHeard()) {
        StepText message = StepText.of(String.valueOf(error.getMessage()));
        String rule = "this cannot be reduced";
        tell(Step.Sort.ERROR, rule, write(expression), message, expression, expression.span);
      }
    }
    return error;
  }

  private List<String> backtrace() {
    List<String> lines = new ArrayList<>();
    Span span = path.getLast().span;
    for (Expression level : path.reversed()) {
      if (!level.function.isEmpty() && lines.size() < CALLS_REPORTED) {
        lines.add("in " + level.function + (span == null ? "" : " (" + span.place() + ")"));
        span = level.callSpan;
      }
    }
    return lines;
  }
}
