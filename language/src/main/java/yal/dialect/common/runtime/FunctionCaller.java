package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.dialect.common.data.DispatchingFunction;
import yal.heap.HeapObject;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.SitedNode;
import yal.nodes.SlotNode;
import yal.nodes.subr.SubrNode;
import yal.values.Symbol;

/**
 * Calls a function that is a value. An inline cache calls the first few directly, so that the
 * compiler can inline them here. The function is in the slot at the site's top, and its arguments
 * follow.
 */
@GenerateInline(false)
public abstract class FunctionCaller extends SitedNode {
  private final int count;

  FunctionCaller(Site site, int count) {
    super(site.passing(0));
    this.count = count;
    stack.requireReach(site.top() + count);
  }

  /** For calls with {@code count} arguments. */
  public static FunctionCaller create(Site site, int count) {
    return FunctionCallerNodeGen.create(site, count);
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
  public long callForValues(VirtualFrame frame, long function) {
    return execute(frame, function, Word.isRecord(function) ? heap.header(function) : function);
  }

  /** The closures of one LAMBDA have the same {@code callee}, which is their header. */
  abstract long execute(VirtualFrame frame, long function, long callee);

  @Specialization(
      guards = {"callee == known", "isDirect(known)"},
      limit = "4")
  static long direct(
      VirtualFrame frame,
      long function,
      long callee,
      @Cached("callee") long known,
      @Cached("directCall(known)") LispNode call) {
    return call.execute(frame);
  }

  @Specialization
  final long any(
      VirtualFrame frame, long function, long callee, @Cached("newDispatch()") Dispatch dispatch) {
    return dispatch.callAny(frame, function, count);
  }

  @NeverDefault
  final Dispatch newDispatch() {
    return new Dispatch(site.passing(1), count);
  }

  @Idempotent
  final boolean isDirect(long callee) {
    HeapObject object = Word.isInTable(callee) ? heap.object(callee) : null;
    return object instanceof Template
        || object instanceof BuiltinFunction
        || object instanceof DispatchingFunction
        || object instanceof Symbol;
  }

  final LispNode directCall(long callee) {
    site.code().keep(callee);
    LispNode[] arguments = new LispNode[count];
    for (int i = 0; i < count; i++) {
      arguments[i] = new SlotNode(site, site.top() + 1 + i);
    }
    Site above = site.passing(1 + count);
    return switch (heap.object(callee)) {
      case Template template ->
          KnownCallNode.call(site.passing(1), template, arguments, new SlotNode(site, site.top()));
      case BuiltinFunction builtin -> SubrNode.createFolding(builtin.subr, above, arguments);
      case DispatchingFunction generic -> generic.call(site.passing(1), arguments);
      case Symbol name -> new NamedCallNode(Destination.start(above), name, false, arguments);
      default -> throw CompilerDirectives.shouldNotReachHere();
    };
  }
}
