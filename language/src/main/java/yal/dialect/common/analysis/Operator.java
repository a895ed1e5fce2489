package yal.dialect.common.analysis;

import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.NodeBuilder;
import yal.registry.Arity;
import yal.registry.Builtin;
import yal.values.Definition;

/**
 * A special operator, or a macro that is analyzed directly so that tools show it as it was written.
 * It has a {@link Builtin} annotation.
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
