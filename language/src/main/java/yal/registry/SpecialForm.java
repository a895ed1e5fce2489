package yal.registry;

import org.jspecify.annotations.Nullable;
import yal.eval.Form;
import yal.eval.Fsubr;
import yal.nodes.LispNode;

/**
 * A builtin FSUBR of {@code yal} or {@code lisp15}. It has a {@link Builtin} annotation, and one
 * instance in each context.
 */
public abstract class SpecialForm implements Fsubr {
  private @Nullable Arity arity;

  @Override
  public final LispNode specialize(Form form) {
    if (arity == null) {
      arity = Arity.of(getClass().getAnnotation(Builtin.class).takes());
    }
    return build(form, form.arguments(arity.min(), arity.max()));
  }

  /** The node for {@code form}, whose argument forms are the CARs of {@code arguments}. */
  protected abstract LispNode build(Form form, long[] arguments);
}
