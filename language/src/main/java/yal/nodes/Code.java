package yal.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.heap.CellWatcher;
import yal.heap.HeapObject;
import yal.heap.Ref;
import yal.heap.Tracer;
import yal.heap.Word;
import yal.syntax.Span;
import yal.values.Symbol;

/**
 * The nodes of one function or form, and the words that they hold. Code is collected like any other
 * object: it lives while it is running, or while a live function or form can lead to it.
 */
public final class Code extends HeapObject implements CellWatcher {
  /** What Java needs for a call target and its assumptions, in cells. */
  private static final int BULK = 60;

  /** The name of the code of a form that EVAL has been given. */
  public static final String EVAL = "EVAL";

  final YalContext context;
  public final String name;
  public final @Nullable Span span;

  /** Until a call from here is a branching one, no chain of frames can come back to be unwound. */
  public final Assumption neverBranches = Assumption.create("no branching call");

  /** Until a tail call comes back to this code, its body is no loop. */
  public final Assumption neverLoops = Assumption.create("no self tail call");

  private final Assumption current = Assumption.create("code current");
  private final List<Ref> constants = new ArrayList<>();
  private boolean retired;

  /** Whether this is the system's own code, which tools leave out and the heap does not count. */
  @CompilationFinal private boolean isInternal;

  // Set by begin and finish, before anything else can see this code.
  @SuppressWarnings("NullAway.Init")
  @CompilationFinal
  private Scope scope;

  @SuppressWarnings("NullAway.Init")
  @CompilationFinal
  private CallTarget target;

  private Code(YalContext context, String name, @Nullable Span span) {
    this.context = context;
    this.name = name;
    this.span = span;
  }

  public static Code create(YalContext context, String name, @Nullable Span span) {
    Code code = context.heap.add(new Code(context, name, span), 1);
    context.heap.addBulk(code, BULK);
    return code;
  }

  /**
   * The code of a function whose variables are lexical.
   *
   * @param slots the size of its frame
   * @param span where it was written
   */
  public static Code ofLexical(
      YalContext context,
      String name,
      @Nullable Span span,
      boolean isInternal,
      int slots,
      Function<Site, LispNode> body) {
    Code code = isInternal ? createInternal(context, name) : create(context, name, span);
    Site site = code.beginPlain(slots).tail();
    code.finish(
        new FunctionBodyNode(site, body.apply(site)).as(isInternal ? Role.NONE : Role.BODY, span));
    return code;
  }

  static Code createInternal(YalContext context, String name) {
    Code code = context.heap.add(new Code(context, name, null), 0);
    code.isInternal = true;
    return code;
  }

  public boolean isInternal() {
    return isInternal;
  }

  /** The same as {@link #begin} for a frame of lexical variables. */
  Site beginPlain(int slots) {
    scope = new Scope(keep(Layout.plain(slots, this), 0), 0, null);
    return Site.start(this, scope);
  }

  /** Declares the variables, and returns the site of the body. */
  public Site begin(Symbol... variables) {
    scope = new Scope(keep(Layout.binding(variables, this), 0), 0, null);
    return Site.start(this, scope);
  }

  public void finish(LispNode body) {
    target = new CodeRootNode(this, new PrologueNode(body).as(Role.ROOT, span)).getCallTarget();
  }

  /** The name of the function. */
  public String name() {
    return name;
  }

  String describeCall(@Nullable Span at) {
    return (CallsFromJava.isEntry(this) ? "at " : "in ")
        + name
        + (at == null ? "" : " (" + at.place() + ")");
  }

  public Layout layout() {
    return scope.layout();
  }

  public CallTarget target() {
    return target;
  }

  /** Holds until new calls should get new code. Calls that are running go on with this one. */
  public Assumption current() {
    return current;
  }

  public boolean isCurrent() {
    return CompilerDirectives.isPartialEvaluationConstant(this) ? current.isValid() : !retired;
  }

  public void retire() {
    retired = true;
    current.invalidate();
  }

  /** A place that keeps {@code word} alive and up to date for as long as this code lives. */
  public Ref hold(long word) {
    Ref constant = context.heap.ref(word);
    constants.add(constant);
    return constant;
  }

  /** Keeps alive what a word that never moves refers to. */
  public void keep(long word) {
    if (Word.isInTable(word)) {
      hold(word);
    }
  }

  /** Enters a new object in the heap, to live as long as this code. */
  public <T extends HeapObject> T keep(T object, int cells) {
    keep(context.heap.add(object, cells).word());
    return object;
  }

  @Override
  public void cellChanged() {
    retire();
  }

  @Override
  public boolean isInterested() {
    return isMarked() && isCurrent();
  }

  @Override
  protected void trace(Tracer tracer) {
    for (Ref constant : constants) {
      constant.trace(tracer);
    }
  }
}
