package yal.tools.step;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Role;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.syntax.Span;

/** Who hears of a context's steps, and the way into its {@link Reducer}. */
public final class Stepper {
  /** A dialect's rules. */
  public interface Rules {
    /** Whether a top-level form is run without steps, as a definition is. */
    boolean passesOver(long form);

    /**
     * Evaluates a form for a node whose innermost frame is {@code framePointer}.
     *
     * @return the value, or the signal for several
     */
    long evaluate(long form, long alist, LispNode caller, long framePointer);
  }

  final ReducerRoots roots;
  private final YalContext context;
  private final StepListener printer;
  private final List<StepListener> listeners = new ArrayList<>();
  private @Nullable Rules rules;
  private boolean followsProgram;
  private int depth;

  /** The mark is what starts a comment in the context's language. */
  public Stepper(YalContext context, String commentMark) {
    this.context = context;
    printer = new StepPrinter(context.console, commentMark);
    roots = context.heap.addRootSet(new ReducerRoots());
  }

  public static Stepper of(YalContext context) {
    return context.part(Stepper.class);
  }

  public void setRules(Rules rules) {
    this.rules = rules;
  }

  /** From now on the listener hears of every top-level form. */
  public void follow(StepListener listener) {
    followsProgram = true;
    listeners.add(listener);
  }

  /** From now on the steps of every top-level form are printed. */
  public void printAll() {
    follow(printer);
  }

  /** Prints the steps that are taken during the work. */
  public long printing(LongSupplier work) {
    if (listeners.contains(printer)) {
      return work.getAsLong();
    }
    listeners.add(printer);
    try {
      return work.getAsLong();
    } finally {
      listeners.remove(printer);
    }
  }

  /** Whether top-level forms are to be stepped. */
  public boolean isFollowing() {
    return followsProgram && isHeard();
  }

  /** Whether this top-level form of a Lisp is. */
  public boolean follows(long form, long alist) {
    return isFollowing() && alist == Word.NIL && !rules().passesOver(form);
  }

  /** Evaluates a top-level form step by step. */
  public long evaluate(long form, Span span, @Nullable Node caller) {
    return context.callsFromJava.evaluateLexical(
        site -> new TopFormNode(site, form).as(Role.NONE, span), span, true, caller);
  }

  public Rules rules() {
    return Objects.requireNonNull(rules);
  }

  /** Whether anyone would hear of a step. */
  public boolean isHeard() {
    for (StepListener listener : listeners) {
      if (listener.isListening()) {
        return true;
      }
    }
    return false;
  }

  /** Tells of a step whose texts are final. */
  public void tell(Step step) {
    announce(step).forEach(listener -> listener.settled(step, step));
  }

  /** Tells of a step whose texts may yet change. Returns those who must hear how they settle. */
  List<StepListener> announce(Step step) {
    List<StepListener> listening = listeners.stream().filter(StepListener::isListening).toList();
    listening.forEach(listener -> listener.step(step, depth));
    return listening;
  }

  /** The evaluation of a form begins. */
  public void enter() {
    depth++;
  }

  /** The evaluation of a form ends, in whatever way. */
  public void leave() {
    for (StepListener listener : listeners) {
      listener.finished(depth);
    }
    depth--;
  }

  private static final class TopFormNode extends LispNode {
    private final Ref form;

    TopFormNode(Site site, long form) {
      super(site);
      this.form = site.code().hold(form);
    }

    @Override
    public long execute(VirtualFrame frame) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      publishTop(frame, 0);
      return Stepper.of(context).rules().evaluate(form.get(), Word.NIL, this, framePointer(frame));
    }
  }
}
