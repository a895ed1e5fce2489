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
 * The nodes of one function or top-level form, and their constants. The collector frees code once
 * it is not running and no live function or form refers to it.
 */
public final class Code extends HeapObject implements CellWatcher {
  /** The Java memory of a call target and its assumptions, in cells. */
  private static final int BULK = 60;

  /** The name of the code of a form that EVAL has been given. */
  public static final String EVAL = "EVAL";

  final YalContext context;
  public final String name;
  public final @Nullable Span span;

  /**
   * Holds until this code makes a tail call. Until then its root need not check for a {@link
   * Trampoline}.
   */
  public final Assumption neverBranches = Assumption.create("no branching call");

  /** Holds until a tail call comes back to this code. Until then its body needs no loop. */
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

  /** Fails when the code is out of date. Calls that are running finish with the old code. */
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

  /** A root that keeps {@code word} alive, and follows it when it moves, while this code lives. */
  public Ref hold(long word) {
    Ref constant = context.heap.ref(word);
    constants.add(constant);
    return constant;
  }

  /** Keeps a symbol or other object alive while this code lives. Not for cells, which move. */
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
