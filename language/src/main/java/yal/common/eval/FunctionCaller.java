package yal.common.eval;

import yal.eval.SubrNode;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import yal.eval.LispNode;
import yal.eval.Site;
import yal.eval.SitedNode;
import yal.eval.SlotNode;
import yal.heap.Word;
import yal.runtime.Symbol;

/**
 * Calls a function that is a value. An inline cache calls the first few directly, so that the
 * compiler can inline them here. The function is in the slot at the site's top, and its arguments
 * follow.
 */
public final class FunctionCaller extends SitedNode {
  private static final int MOST_CASES = 4;

  /** The call for one template, builtin or name. */
  private static final class Case extends Node {
    final long callee;
    @Child LispNode call;

    Case(long callee, LispNode call) {
      this.callee = callee;
      this.call = call;
    }
  }

  private final int count;
  @Children private Case[] cases = new Case[0];
  @Child private @Nullable Dispatch anyFunction;

  /** For calls with {@code count} arguments. */
  public FunctionCaller(Site site, int count) {
    super(site.passing(0));
    this.count = count;
    stack.requireReach(site.top() + count);
  }

  /** The function's first value. */
  public long call(VirtualFrame frame, long function, long argument) {
    setArgument(frame, 0, argument);
    return call(frame, function);
  }

  public long call(VirtualFrame frame, long function, long first, long second) {
    setArgument(frame, 0, first);
    setArgument(frame, 1, second);
    return call(frame, function);
  }

  /** Nothing may collect between this and the call. */
  public void setArgument(VirtualFrame frame, int index, long value) {
    store(frame, site.top() + 1 + index, value);
  }

  /** The same once the arguments have been set. */
  public long call(VirtualFrame frame, long function) {
    store(frame, site.top(), function);
    return context.values.get(callForValues(frame, function), 0);
  }

  /** The function's result, once it is in its slot too. */
  @ExplodeLoop
  long callForValues(VirtualFrame frame, long function) {
    long callee = Word.isRecord(function) ? heap.header(function) : function;
    for (Case known : cases) {
      if (known.callee == callee) {
        return known.call.execute(frame);
      }
    }
    if (anyFunction != null) {
      return anyFunction.callAny(frame, function, count);
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    LispNode direct = cases.length < MOST_CASES ? directCall(callee) : null;
    if (direct == null) {
      anyFunction = insert(new Dispatch(site.passing(1), count));
      return anyFunction.callAny(frame, function, count);
    }
    site.code().keep(callee);
    Case[] extended = Arrays.copyOf(cases, cases.length + 1);
    extended[cases.length] = insert(new Case(callee, direct));
    cases = extended;
    return direct.execute(frame);
  }

  private @Nullable LispNode directCall(long callee) {
    LispNode[] arguments = new LispNode[count];
    for (int i = 0; i < count; i++) {
      arguments[i] = new SlotNode(site, site.top() + 1 + i);
    }
    Site above = site.passing(1 + count);
    return switch (Word.isInTable(callee) ? heap.object(callee) : null) {
      case Template template ->
          KnownCallNode.call(site.passing(1), template, arguments, new SlotNode(site, site.top()));
      case BuiltinFunction builtin -> SubrNode.createFolding(builtin.subr, above, arguments);
      case Symbol name -> new NamedCallNode(Spot.start(above), name, false, arguments);
      case null, default -> null;
    };
  }
}
