package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;
import yal.eval.VariableNode;
import yal.values.Definition;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Symbol;

/** The errors for names that have no meaning. */
public final class Undefined {
  private Undefined() {}

  @TruffleBoundary
  public static Fault function(Symbol name, @Nullable Definition definition) {
    if (definition != null) {
      return Fault.of(
          ErrorCode.A9, "{} is a " + definition.kind() + ", and not a function", name.word());
    }
    String shown = name.name().startsWith("(SETF ") ? name.name() : "{}";
    return Fault.of(ErrorCode.A9, "undefined function " + shown, name.word());
  }

  @TruffleBoundary
  public static Fault variable(Symbol name) {
    return VariableNode.unbound(name.word());
  }
}
