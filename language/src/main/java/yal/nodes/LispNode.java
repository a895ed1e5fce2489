package yal.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.InstrumentableNode.WrapperNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.errors.LispError;
import yal.nodes.errors.Written;
import yal.nodes.interrupts.PollStatementNode;
import yal.syntax.Span;

/** A node of the syntax tree: it evaluates a form, or a part of one. */
@ExportLibrary(NodeLibrary.class)
public abstract class LispNode extends SitedNode implements InstrumentableNode, Written {
  /** Makes the node that stands in for another while a tool watches that. */
  public interface Prober {
    WrapperNode around(LispNode node, ProbeNode probe);
  }

  private Role role = Role.NONE;
  private @Nullable Span span;
  private @Nullable Lexicals lexicals;

  protected LispNode(Site site) {
    super(site);
  }

  /**
   * Returns the value. In tail position it may return a signal instead, such as {@link
   * Word#UNWIND}, and in a statement a jump. A parent passes those on unchanged.
   */
  public abstract long execute(VirtualFrame frame);

  /**
   * {@link #execute} for compiled code that expects a double float, and wants it unboxed.
   *
   * @throws UnexpectedResultException with the word of any other value, after leaving compiled code
   */
  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return expectDouble(execute(frame));
  }

  /** The same for a single float. */
  public float executeSingle(VirtualFrame frame) throws UnexpectedResultException {
    long word = execute(frame);
    if (!Word.isSingleFloat(word)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      throw new UnexpectedResultException(word);
    }
    return Word.singleFloatValue(word);
  }

  protected static double expectDouble(long word) throws UnexpectedResultException {
    if (!Word.isSmallFloat(word)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      throw new UnexpectedResultException(word);
    }
    return Word.smallFloatValue(word);
  }

  /**
   * Whether running this node now can neither collect nor change the program, so that a word in a
   * Java variable is still good afterwards. False is always a safe answer.
   */
  public boolean isInert() {
    return false;
  }

  public final LispNode as(Role newRole, @Nullable Span written) {
    role = newRole;
    span = written;
    return this;
  }

  /**
   * Tells tools which form this node of a lexical dialect evaluates. They ignore forms that macros
   * have made.
   *
   * @param isOperand whether the form is an argument, which is a statement only on a line of its
   *     own
   */
  public final void standFor(
      long word, @Nullable Span written, Lexicals visible, boolean isOperand) {
    lexicals = visible;
    if (written != null) {
      boolean isStatement = isOperand ? written.beginsLine() : word != Word.T;
      as(isStatement ? Role.STATEMENT : Word.isCell(word) ? Role.OPERAND : Role.NONE, written);
    }
  }

  /** The node of the form that {@code node} is, or is a part of. */
  public static @Nullable LispNode around(@Nullable Node node) {
    Node outer = node;
    while (outer != null && !(outer instanceof LispNode)) {
      outer = outer.getParent();
    }
    return (LispNode) outer;
  }

  final @Nullable Lexicals lexicals() {
    LispNode outer = this;
    while (outer != null && outer.lexicals == null) {
      outer = around(outer.getParent());
    }
    return outer == null ? null : outer.lexicals;
  }

  /**
   * Turns a fault or a full heap into an error at this node. Handlers and the break level get their
   * turn first.
   *
   * @param floor the offset from which on slots hold only arguments, which may not have been stored
   */
  protected final LispError failure(VirtualFrame frame, int floor, RuntimeException problem) {
    return site.context().errors.raise(this, Activation.framePointer(frame), floor, problem);
  }

  /** The same for a node that keeps nothing above its innermost frame. */
  protected final LispError failure(VirtualFrame frame, RuntimeException problem) {
    return failure(frame, site.scope().offset() + 1, problem);
  }

  public final Role role() {
    return role;
  }

  /** Where this node's form was written, if it has a form and the reader made that. */
  @Override
  public final @Nullable Span span() {
    return span;
  }

  /** This node in a suspended {@code frame}, or null if that call has not begun. */
  public final @Nullable BacktraceFrame suspendedIn(Frame frame) {
    long framePointer = Activation.framePointer(frame);
    return framePointer == Activation.NOT_STARTED ? null : new BacktraceFrame(this, framePointer);
  }

  /** For a form that a macro has made, this is the macro's call. */
  @Override
  public final @Nullable SourceSection getSourceSection() {
    if (role == Role.NONE) {
      return null;
    }
    Span place = role == Role.POLL ? null : Written.spanAround(this);
    return place == null ? PollStatementNode.NOWHERE : place.section();
  }

  @Override
  public final boolean isInstrumentable() {
    return role != Role.NONE;
  }

  @Override
  public final boolean hasTag(Class<? extends Tag> tag) {
    return role.hasTag(tag);
  }

  @Override
  public final WrapperNode createWrapper(ProbeNode probe) {
    return context.part(Prober.class).around(this, probe);
  }

  @ExportMessage
  final boolean hasScope(@Nullable Frame frame) {
    return frame != null;
  }

  @ExportMessage
  final Object getScope(@Nullable Frame frame, @SuppressWarnings("unused") boolean nodeEnter)
      throws UnsupportedMessageException {
    if (frame == null) {
      throw UnsupportedMessageException.create();
    }
    return site.context().exchange().scopeOf(suspendedIn(frame));
  }
}
