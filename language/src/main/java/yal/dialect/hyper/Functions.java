package yal.dialect.hyper;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import yal.heap.DerivedObjects;
import yal.heap.RootSet;
import yal.heap.Tracer;
import yal.nodes.Code;
import yal.nodes.call.Procedure;
import yal.syntax.Span;

/**
 * The compiled functions of a context. They treat the definitions as constants, so a new definition
 * discards them all.
 */
final class Functions implements RootSet {
  /**
   * Section 9's functions of a form, and of a function and its arguments, for what is only known at
   * run time.
   */
  final Procedure eval;

  final Procedure apply;
  private final Hyperlisp hyper;
  private final Map<Long, CompiledLambda> ofAtoms = new HashMap<>();
  private final DerivedObjects<CompiledLambda> ofLambdas = new DerivedObjects<>();

  Functions(Hyperlisp hyper) {
    this.hyper = hyper;
    eval = general("eval", 1);
    apply = general("apply", 2);
    hyper.context.heap.addRootSet(this);
    hyper.context.heap.addRootSet(ofLambdas);
  }

  /** Null for an atom that has no definition. Does not collect. */
  @TruffleBoundary
  @Nullable CompiledLambda ofAtom(long atom) {
    Hyperlisp.Defined defined = hyper.definitions.get(atom);
    return defined == null
        ? null
        : ofAtoms.computeIfAbsent(
            atom, _ -> compiled(hyper.printer.brief(atom), defined.function(), defined.span()));
  }

  CompiledLambda ofLambda(long lambda) {
    CompiledLambda function = ofLambdas.get(lambda);
    if (function == null) {
      function = compiled("Lambda", lambda, null);
      ofLambdas.put(lambda, function);
    }
    return function;
  }

  void forget() {
    ofAtoms.clear();
    ofLambdas.clear();
  }

  @Override
  public void traceRoots(Tracer tracer) {
    tracer.trace(eval.word());
    tracer.trace(apply.word());
    ofAtoms.values().forEach(function -> tracer.trace(function.word()));
  }

  private CompiledLambda compiled(String name, long lambda, @Nullable Span span) {
    return hyper.context.heap.add(new CompiledLambda(hyper, name, lambda, span), 1);
  }

  private Procedure general(String name, int slots) {
    return hyper.context.heap.add(
        new Procedure(hyper.context, name, Sexps.ZERO) {
          @Override
          protected Code translate() {
            return Code.ofLexical(
                hyper.context,
                name,
                null,
                true,
                slots,
                site -> new GeneralNode(site, hyper, slots == 1));
          }
        },
        0);
  }
}
