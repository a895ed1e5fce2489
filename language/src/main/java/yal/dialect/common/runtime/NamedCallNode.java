package yal.dialect.common.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.DispatchingFunction;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LinkedNode;
import yal.nodes.LispNode;
import yal.nodes.SequenceNode;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrNode;
import yal.values.Definition;
import yal.values.Symbol;

/** A call of a global function. It is linked when it first runs, and again after a redefinition. */
public final class NamedCallNode extends LinkedNode {
  /** A name that keeps changing is looked up at each call, so that compiled code can last. */
  public static final int MOST_LINKS = 8;

  private final Symbol name;
  private final boolean meansBuiltin;
  private final LispNode[] arguments;
  private final CommonRuntime runtime;
  private final boolean wantsValues;
  private int links;

  /** With {@code meansBuiltin}, a program's own definition of the name does not count. */
  public NamedCallNode(
      Destination destination, Symbol name, boolean meansBuiltin, LispNode[] arguments) {
    super(destination.site(), destination.floor());
    runtime = CommonRuntime.of(site);
    wantsValues = destination.wantsValues();
    this.name = name;
    this.meansBuiltin = meansBuiltin && name.builtin() != null;
    this.arguments = arguments;
    // Tools must see the arguments before the call has run.
    linked = new SequenceNode(site, arguments.clone(), new ConstantNode(site, Word.NIL));
  }

  public Symbol functionName() {
    return name;
  }

  @Override
  protected LispNode link(VirtualFrame frame) {
    publishTop(frame, 0);
    Definition definition = definition();
    long function = definition instanceof Subr ? Word.NIL : lookUp(framePointer(frame));
    if (definition == null && runtime.extensionNamedLike(name) == null) {
      return linkOnce(function);
    }
    Template template = Template.of(heap, function);
    Shortcut shortcut =
        template != null
                && links < MOST_LINKS
                && template.signature.accepts(arguments.length)
                && template.tracing() == Template.Trace.NOTHING
            ? template.shortcut
            : null;
    DispatchingFunction generic = DispatchingFunction.of(heap, function);
    LispNode node;
    if (definition instanceof Subr subr) {
      node = SubrNode.createFolding(subr, site, arguments.clone());
    } else if (shortcut != null) {
      node = shortcut.call(site, arguments);
    } else if (generic != null && links < MOST_LINKS) {
      node = generic.call(site, arguments.clone());
    } else if (template != null && links < MOST_LINKS) {
      node =
          KnownCallNode.call(site, template, arguments.clone(), new ConstantNode(site, function));
    } else {
      node = new LookingUpNode(null);
    }
    links++;
    boolean mayHaveValues =
        definition instanceof Subr subr ? subr.needs() == Subr.Needs.VALUES : shortcut == null;
    cutsValues = mayHaveValues && !wantsValues;
    Objects.requireNonNull(linked).replace(node);
    if (meansBuiltin || node instanceof LookingUpNode) {
      assume();
    } else {
      assume(name.definitionUnchanged());
    }
    notifyInserted(node);
    return linked;
  }

  /** For the function that a restart has given. The next call looks the name up again. */
  private LispNode linkOnce(long function) {
    LispNode node = new LookingUpNode(new ConstantNode(site, function));
    cutsValues = !wantsValues;
    Objects.requireNonNull(linked).replace(node);
    assume(Assumption.NEVER_VALID);
    notifyInserted(node);
    return Objects.requireNonNull(linked);
  }

  private @Nullable Definition definition() {
    return meansBuiltin ? name.builtin() : name.definition();
  }

  @TruffleBoundary
  private long lookUp(long framePointer) {
    return runtime.outside(
        this,
        framePointer,
        () ->
            definition() == null && runtime.isAttended()
                ? runtime.callBuiltin("%FUNCTION-OF-UNDEFINED", name.word())
                : runtime.functionOf(name, definition()));
  }

  private final class LookingUpNode extends LispNode {
    @Children private final LispNode[] values = arguments.clone();
    @Child private Dispatch dispatch = new Dispatch(site, values.length);

    @Child private @Nullable LispNode substitute;

    LookingUpNode(@Nullable LispNode substitute) {
      super(NamedCallNode.this.site);
      this.substitute = substitute;
    }

    @Override
    public long execute(VirtualFrame frame) {
      evlis(frame, values, site.top());
      publishTop(frame, values.length);
      long function = substitute != null ? substitute.execute(frame) : lookUp(framePointer(frame));
      return dispatch.callAny(frame, function, values.length);
    }
  }
}
