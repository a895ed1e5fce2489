package yal.dialect.common.stepping;

import com.oracle.truffle.api.nodes.Node;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.Jump;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.registry.Builtin;
import yal.tools.step.Expression;
import yal.tools.step.Stepper;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** Starts a {@link CommonReducer} for each form. */
public final class CommonRules implements Stepper.Rules {
  private static final Set<String> PASSED_OVER =
      Set.of("STEP", "IN-PACKAGE", "DECLAIM", "EVAL-WHEN", "TRACE", "UNTRACE");
  private static final Set<String> DEFINING_VALUES =
      Set.of("DEFVAR", "DEFPARAMETER", "DEFCONSTANT");

  private final CommonRuntime runtime;
  private @Nullable CompiledCalls calls;

  public CommonRules(CommonRuntime runtime) {
    this.runtime = runtime;
  }

  /** What STEP calls, with its form as the body of a function. */
  @Builtin(names = "%STEP-BODY", takes = "function", help = "", hasValues = true)
  static final class StepBody extends Routine {
    @Override
    protected long run(Call call) {
      Stepper stepper = Stepper.of(call.context);
      CommonReducer reducer = ((CommonRules) stepper.rules()).newReducer(this);
      return stepper.printing(() -> reducer.run(() -> reducer.bodyOf(call.get(0))));
    }
  }

  /** How compiled code gets to a block or a tag that a reducer has among its bindings. */
  @Builtin(names = "%STEP-JUMP", takes = "tag signal values", help = "")
  static final class StepJump extends Routine {
    @Override
    protected long run(Call call) {
      int first = call.stack.top();
      long values =
          call.context.values.of(call.stack, first, call.context.lists.spread(call.get(2)));
      Jump.throwTo(call.runtime, call.get(0), Word.jump(call.integer(1).intValue()), values);
      throw Fault.of(ErrorCode.A6, "the block or the TAGBODY of this jump has ended already");
    }
  }

  @Override
  public boolean passesOver(long form) {
    long head = Word.isCell(form) ? runtime.heap.car(form) : Word.NIL;
    Symbol name = Word.isSymbol(head) ? runtime.context.symbols.get(head) : null;
    return name != null
        && name.builtin() != null
        && (PASSED_OVER.contains(name.name())
            || (name.name().startsWith("DEF") && !DEFINING_VALUES.contains(name.name())));
  }

  @Override
  public long evaluate(long form, long alist, LispNode caller, long framePointer) {
    CommonReducer reducer = newReducer(caller);
    return runtime.outside(
        caller,
        framePointer,
        () ->
            reducer.run(
                () -> {
                  Expression whole = reducer.make.written(form);
                  whole.chain = reducer.make.chain(Word.NIL);
                  return whole;
                }));
  }

  private CommonReducer newReducer(Node caller) {
    calls = calls == null ? runtime.heap.addRootSet(new CompiledCalls(runtime.context)) : calls;
    return new CommonReducer(runtime, caller, calls);
  }
}
