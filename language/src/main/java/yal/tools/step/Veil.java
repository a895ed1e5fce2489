package yal.tools.step;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form that is shown as it was written while something else runs for it: a standard macro's
 * expansion, or the turns of a loop.
 */
public final class Veil {
  final Expression form;
  final String rule;

  /** The parts of the form whose steps are shown. */
  final List<Expression> visible;

  /** Whether a part may run more than once, so that only the running one can be shown. */
  final boolean isLoop;

  @Nullable Expression focus;

  /** The bindings with which the running part began. */
  @Nullable Chain focusChain;

  public Veil(Expression form, String rule, List<Expression> visible, boolean isLoop) {
    this.form = form;
    this.rule = rule;
    this.visible = visible;
    this.isLoop = isLoop;
  }

  /** Makes that the running part of a loop. */
  public void focusOn(Expression part, Chain chain) {
    focus = part;
    focusChain = chain;
  }
}
