package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import yal.alist.Alist;
import yal.heap.Word;
import yal.nodes.Site;
import yal.values.ErrorCode;
import yal.values.Symbol;

/**
 * A variable that some caller binds, or a global one. The node remembers where it has found the
 * binding, in a slot or in a pair, and compiles only those ways.
 */
final class FreeVariableNode extends VariableNode {
  private final Alist alist;
  private final ConditionProfile onStack = ConditionProfile.create();
  private final ConditionProfile linked = ConditionProfile.create();
  private final ConditionProfile global = ConditionProfile.create();
  @CompilationFinal private boolean prepared;

  FreeVariableNode(Site site, Symbol name) {
    super(site, name);
    alist = context.alist;
  }

  @Override
  long lookUp(VirtualFrame frame, boolean required) {
    if (alist.cannotHold(name)) {
      return valueIn(frame, Word.NIL, required);
    }
    int slot = innermostSlot(frame);
    if (holdsValue(slot)) {
      return stack.get(slot);
    }
    return valueIn(frame, pair(frame, slot), required);
  }

  @Override
  public void assign(VirtualFrame frame, long value) {
    if (alist.cannotHold(name)) {
      context.variables.assign(Word.NIL, name, value, ErrorCode.A4);
      return;
    }
    int slot = innermostSlot(frame);
    if (holdsValue(slot)) {
      stack.set(slot, value);
    } else {
      context.variables.assign(pair(frame, slot), name, value, ErrorCode.A4);
    }
  }

  private int innermostSlot(VirtualFrame frame) {
    if (!prepared) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      alist.prepareFreeUse(name, innermost(frame));
      prepared = true;
    }
    int slot = alist.slotOf(name);
    return onStack.profile(slot != Alist.NOT_ON_STACK) ? slot : Alist.NOT_ON_STACK;
  }

  private boolean holdsValue(int slot) {
    return slot != Alist.NOT_ON_STACK && !linked.profile(Word.isLink(stack.get(slot)));
  }

  private long pair(VirtualFrame frame, int slot) {
    long pair = alist.pairOf(name, slot, innermost(frame));
    return global.profile(pair == Word.NIL) ? Word.NIL : pair;
  }
}
