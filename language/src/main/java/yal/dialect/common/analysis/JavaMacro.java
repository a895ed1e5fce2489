package yal.dialect.common.analysis;

import java.util.List;
import yal.dialect.common.runtime.GlobalFunction;
import yal.dialect.common.runtime.Syntax;
import yal.nodes.subr.Subr;
import yal.registry.Builtin;
import yal.values.Fault;

/**
 * A macro whose expander is written in Java. It has a {@link Builtin} annotation with one name, and
 * with a lambda list for its arguments.
 */
public abstract class JavaMacro extends GlobalFunction {
  protected JavaMacro() {
    super("", true);
  }

  /**
   * What a call with those arguments stands for, as a {@link FormTree}. May collect, and run Lisp.
   */
  protected abstract Object expand(List<Syntax> arguments, Expansion expansion);

  final Object expandForm(Syntax form, Expansion expansion) {
    expansion.runtime.context.lists.length(form.word());
    List<Syntax> arguments = form.isCell() ? form.rest().elements() : List.of();
    requireCount(arguments.size());
    return expand(arguments, expansion);
  }

  /** Only MACRO-FUNCTION needs the expander as a function of Lisp. */
  @Override
  protected final String libraryText() {
    String name = declaration().names();
    return "(defmacro " + name + " (&whole form &rest parts) (%run-expander '" + name + " form))";
  }

  private Builtin declaration() {
    return getClass().getAnnotation(Builtin.class);
  }

  private void requireCount(int given) {
    String takes = declaration().takes();
    int required = 0;
    int most = 0;
    int depth = 0;
    boolean isOptional = false;
    for (int i = 0; i < takes.length() && most != Subr.ANY; i++) {
      if (depth == 0 && (i == 0 || takes.charAt(i - 1) == ' ')) {
        if (takes.startsWith("&optional", i)) {
          isOptional = true;
        } else if (takes.charAt(i) == '&') {
          most = Subr.ANY;
        } else {
          most++;
          required += isOptional ? 0 : 1;
        }
      }
      depth += takes.charAt(i) == '(' ? 1 : takes.charAt(i) == ')' ? -1 : 0;
    }
    if (given < required || (most != Subr.ANY && given > most)) {
      throw Fault.argumentCount(declaration().names(), required, most, given);
    }
  }
}
