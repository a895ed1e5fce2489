package yal.dialect.common.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.eval.VariableNode;
import yal.values.Definition;
import yal.values.ErrorCode;
import yal.values.Fault;
import yal.values.Resources;
import yal.values.Symbol;

/**
 * The errors for names that have no meaning. One that the standard defines is not the user's
 * mistake.
 */
public final class Undefined {
  /** Read when this class is first used, which most runs never do. */
  private static final Set<String> FUNCTIONS = names("standard-functions.txt");

  private static final Set<String> VARIABLES = names("standard-variables.txt");

  private Undefined() {}

  public static boolean isStandardFunction(Symbol name) {
    return FUNCTIONS.contains(name.name());
  }

  @TruffleBoundary
  public static Fault function(Symbol name, @Nullable Definition definition) {
    if (definition != null) {
      return Fault.of(
          ErrorCode.A9, "{} is a " + definition.kind() + ", and not a function", name.word());
    }
    return FUNCTIONS.contains(name.name())
        ? unsupported(name)
        : Fault.of(ErrorCode.A9, "undefined function {}", name.word());
  }

  @TruffleBoundary
  public static Fault variable(Symbol name) {
    return VARIABLES.contains(name.name()) ? unsupported(name) : VariableNode.unbound(name.word());
  }

  private static Fault unsupported(Symbol name) {
    return Fault.of("{} is standard Common Lisp, but is not supported here", name.word());
  }

  private static Set<String> names(String file) {
    return Set.copyOf(List.of(Resources.text(Undefined.class, file).split("\\s+")));
  }
}
