package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.heap.Word;
import yal.nodes.LeafNode;
import yal.nodes.Scope;
import yal.nodes.Site;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * A symbol as a form: its APVAL, or else its value on the a-list. Subclasses know where to look.
 */
public abstract class VariableNode extends LeafNode {
  public final Symbol name;

  VariableNode(Site site, Symbol name) {
    super(site);
    this.name = name;
    site.code().keep(name.word());
  }

  /** A variable of a frame in the same code is at a fixed offset; any other is free. */
  public static VariableNode create(Site site, Symbol name) {
    Scope scope = site.scope();
    while (scope != null && scope.layout().depthOf(name) == 0) {
      scope = scope.layout().switchesAlist() ? null : scope.parent();
    }
    return scope == null
        ? new FreeVariableNode(site, name)
        : new OwnVariableNode(site, name, scope);
  }

  public static Fault unbound(long name) {
    return Fault.of(ErrorCode.A8, "unbound variable {}", name);
  }

  @Override
  public long execute(VirtualFrame frame) {
    long apvalCell = name.apvalCell();
    return apvalCell != Word.NIL ? heap.car(apvalCell) : lookUp(frame, true);
  }

  /** SETQ. */
  public abstract void assign(VirtualFrame frame, long value);

  /** The binding's or global value. Without one, an error if {@code required}, else UNBOUND. */
  abstract long lookUp(VirtualFrame frame, boolean required);

  /** The value in {@code pair}, or else the global one. */
  final long valueIn(VirtualFrame frame, long pair, boolean required) {
    long value = context.variables.getIn(pair, name);
    if (required && value == Word.UNBOUND) {
      CompilerDirectives.transferToInterpreter();
      throw failure(frame, unbound(name.word()));
    }
    return value;
  }

  @Override
  public final boolean isInert() {
    return true;
  }
}
