package yal.dialect.hyper;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.nodes.Code;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.nodes.SequenceNode;
import yal.nodes.call.Procedure;
import yal.syntax.Span;

/**
 * The code of a lambda. If it only uses elements of its argument list, it gets those in slots and
 * the list is not made.
 */
final class CompiledLambda extends Procedure {
  /** In place of a number of elements, for a function that gets the list itself in its one slot. */
  static final int WHOLE = -1;

  private static final int MOST_ELEMENTS = 32;

  final int elements;
  private final Hyperlisp hyper;
  private final @Nullable Span span;

  CompiledLambda(Hyperlisp hyper, String name, long lambda, @Nullable Span span) {
    super(hyper.context, name, lambda);
    this.hyper = hyper;
    this.span = span;
    Substitution trial = new Substitution(hyper.sexps, new Term.Slot(0, ""));
    int needed = body(trial) == null ? Integer.MAX_VALUE : 0;
    for (Term part : trial.used) {
      if (part instanceof Term.Slot slot) {
        needed =
            Math.max(
                needed,
                slot.path().contains("a") ? slot.path().indexOf('a') + 1 : Integer.MAX_VALUE);
      }
    }
    elements = needed > MOST_ELEMENTS ? WHOLE : needed;
  }

  int slots() {
    return elements == WHOLE ? 1 : elements;
  }

  @Override
  protected Code translate() {
    Term arguments =
        elements == WHOLE
            ? new Term.Slot(-1, "")
            : Term.list(
                IntStream.range(-elements, 0)
                    .<Term>mapToObj(offset -> new Term.Slot(offset, ""))
                    .toList());
    Term body = body(new Substitution(hyper.sexps, arguments));
    return Code.ofLexical(
        hyper.context,
        name(),
        span,
        false,
        slots(),
        site -> {
          site.code().keep(word());
          Compiler compiler = new Compiler(hyper);
          return new SequenceNode(
              site,
              new LispNode[] {LoopPollNode.at(site)},
              body == null
                  ? compiler.applyLater(new Term.Constant(source()), arguments, site)
                  : compiler.eval(body, site, 0));
        });
  }

  private @Nullable Term body(Substitution substitution) {
    Term lambda = new Term.Constant(source());
    return substitution.into(
        hyper.sexps.car(hyper.sexps.cdr(source())), lambda.element(hyper.sexps, 2));
  }
}
