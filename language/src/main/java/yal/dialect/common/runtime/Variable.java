package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.values.Symbol;

/**
 * A variable that is bound by a LET or a lambda list. It lives in a slot. If it is both captured
 * and assigned, the slot holds its box: a cell whose CDR is the value, as in a pair of an a-list.
 */
public final class Variable {
  /** Null for a variable that the program cannot name. */
  public final @Nullable Symbol name;

  final Closure owner;

  /** A special variable's value is in its symbol, and the slot keeps the outer value. */
  public final boolean isSpecial;

  boolean isCaptured;
  boolean isAssigned;

  /** Set when the node that binds it is built. */
  public int offset;

  /** Whether a debugger or a break level may assign it. */
  private boolean mayBeSetByUser;

  private boolean isSettled;
  private boolean isRead;
  private boolean comesBoxed;

  public Variable(@Nullable Symbol name, Closure owner, boolean isSpecial) {
    this.name = name;
    this.owner = owner;
    this.isSpecial = isSpecial;
  }

  /** To be called when the node that binds it is built. The first call decides. */
  public void settle(YalContext context) {
    if (!isSettled) {
      isSettled = true;
      // The first top-level form is built before a debugger has shown itself.
      mayBeSetByUser =
          name != null
              && (owner.isTopLevel() || context.toolsAreOn() || context.console.isTerminal());
    }
  }

  public boolean isRead() {
    return isRead;
  }

  /** It is to be bound to a box that exists already, and not to a value. */
  public void shareBox() {
    comesBoxed = true;
  }

  public boolean isBoxed() {
    return comesBoxed || needsNewBox();
  }

  public boolean needsNewBox() {
    return !comesBoxed && isCaptured && (isAssigned || mayBeSetByUser);
  }

  /** The {@code user} is the function in which the variable is read. */
  public NodeBuilder reading(Closure user) {
    isRead = true;
    user.capture(this);
    return destination ->
        isBoxed()
            ? new BoxNode(destination.site(), user.place(this, destination.site()))
            : user.place(this, destination.site());
  }

  public NodeBuilder assigning(Closure user, NodeBuilder value) {
    user.capture(this);
    isAssigned = true;
    return destination ->
        new AssignNode(
            destination.site(),
            value.build(destination.value()),
            offset,
            isBoxed() ? user.place(this, destination.site()) : null);
  }

  public static NodeBuilder readingGlobal(Symbol name) {
    return destination -> new GlobalNode(destination, name);
  }

  public static NodeBuilder assigningGlobal(Symbol name, NodeBuilder value) {
    return destination ->
        new AssignGlobalNode(destination.site(), name, value.build(destination.value()));
  }

  private static final class GlobalNode extends LexicalNode {
    private final Symbol name;
    private final Ref global;

    /**
     * Going on after an error needs a node that may collect, which a declared variable's need not
     * be.
     */
    private final boolean offersRestarts;

    GlobalNode(Destination destination, Symbol name) {
      super(destination);
      this.name = name;
      global = name.globalValue();
      offersRestarts = global.get() == Word.UNBOUND && name.declaration == Symbol.Declaration.NONE;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long value = global.get();
      if (value == Word.UNBOUND) {
        CompilerDirectives.transferToInterpreter();
        return substitute(frame);
      }
      return value;
    }

    @Override
    public boolean isInert() {
      return !offersRestarts;
    }

    private long substitute(VirtualFrame frame) {
      Symbol extension = runtime.extensionNamedLike(name);
      if (extension != null && extension.globalValue().get() != Word.UNBOUND) {
        return extension.globalValue().get();
      }
      if (!offersRestarts || !runtime.isAttended()) {
        throw raise(frame, Undefined.variable(name));
      }
      publishTop(frame, 0);
      return runtime.outside(
          this, framePointer(frame), () -> runtime.callBuiltin("%VALUE-OF-UNBOUND", name.word()));
    }
  }

  private static final class BoxNode extends LispNode {
    @Child private LispNode box;

    BoxNode(Site site, LispNode box) {
      super(site);
      this.box = box;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return heap.cdr(box.execute(frame));
    }

    @Override
    public boolean isInert() {
      return true;
    }
  }

  private static final class AssignNode extends LispNode {
    private final int offset;
    @Child private LispNode value;
    @Child private @Nullable LispNode box;

    AssignNode(Site site, LispNode value, int offset, @Nullable LispNode box) {
      super(site);
      this.value = value;
      this.offset = offset;
      this.box = box;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long given = valueOf(frame, value);
      if (box == null) {
        store(frame, offset, given);
      } else {
        heap.setCdr(box.execute(frame), given);
      }
      return given;
    }
  }

  private static final class AssignGlobalNode extends LispNode {
    private final Ref global;
    @Child private LispNode value;

    AssignGlobalNode(Site site, Symbol name, LispNode value) {
      super(site);
      global = name.globalValue();
      this.value = value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long given = value.execute(frame);
      global.set(given);
      return given;
    }
  }
}
