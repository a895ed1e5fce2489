package yal.eval;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.alist.Variables;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Operands;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/**
 * Evaluates a head that is a symbol with no function definition, such as F in {@code (LAMBDA (F) (F
 * 1))}.
 */
final class HeadVariableNode extends LispNode {
  private final ErrorCode undefined;
  @Child private VariableNode variable;

  HeadVariableNode(Site site, Symbol name, Operands operands) {
    super(site);
    undefined = Rule.of(site.context()).undefined(operands);
    variable = VariableNode.create(site, name);
  }

  /** The value of {@code name} as a head, when the name is only known at run time. */
  static long lookUp(Site site, Symbol name, int frame, Operands operands) {
    Rule rule = Rule.of(site.context());
    Variables variables = site.context().variables;
    long value =
        rule.headsHaveApvals() ? variables.get(name, frame) : variables.getBound(name, frame);
    return required(value, name, rule.undefined(operands));
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (Rule.of(site.context()).headsHaveApvals() && variable.name.apvalCell() != Word.NIL) {
      return variable.execute(frame);
    }
    return required(variable.lookUp(frame, false), variable.name, undefined);
  }

  private static long required(long value, Symbol name, ErrorCode undefined) {
    if (value == Word.UNBOUND) {
      CompilerDirectives.transferToInterpreter();
      String problem =
          name.definition() == null
              ? "undefined function {}"
              : "{} is a special form, and cannot be applied to values";
      throw Fault.of(undefined, problem, name.word());
    }
    return value;
  }
}
