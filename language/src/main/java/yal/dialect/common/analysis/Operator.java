package yal.dialect.common.analysis;

import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.NodeBuilder;
import yal.registry.Arity;
import yal.registry.Builtin;
import yal.values.Definition;

/**
 * A special form of the common dialect, with a {@link Builtin} annotation. Some that the standard
 * calls macros, such as COND, are operators too, so that tools show them as they were written.
 */
abstract class Operator implements Definition {
  private @Nullable Arity arity;

  /** The form has as many arguments as the annotation allows. */
  abstract NodeBuilder analyze(OperatorCall call);

  final Arity arity() {
    if (arity == null) {
      arity = Arity.of(getClass().getAnnotation(Builtin.class).takes());
    }
    return arity;
  }

  @Override
  public final String kind() {
    return "special form";
  }

  @Override
  public final boolean evaluatesArguments() {
    return false;
  }
}
