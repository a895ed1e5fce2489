package yal.dialect.hyper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import yal.eval.ExprNode;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.call.Procedure;

/**
 * Builds nodes by running section 9's evaluator on {@link Term}s, as far as their known parts
 * allow.
 */
final class Compiler {
  /** What lies deeper, or is longer, is left to {@link GeneralNode}. */
  private static final int DEEPEST = 100;

  private static final int MOST_ARGUMENTS = 64;

  private final Hyperlisp hyper;
  private final Sexps sexps;

  Compiler(Hyperlisp hyper) {
    this.hyper = hyper;
    sexps = hyper.sexps;
  }

  LispNode eval(Term x, Site site, int depth) {
    if (x.equals(Term.Constant.ZERO)) {
      return value(x, site);
    }
    if (x.isBlack() && x.half(sexps, true).equals(new Term.Constant(Sexps.ONE))) {
      return value(x.element(sexps, 1), site);
    }
    return new SexpNodes.Lazy(
        site,
        () -> {
          if (x instanceof Term.Slot || depth > DEEPEST) {
            return evalLater(x, site);
          }
          return x.isBlack()
              ? apply(x.half(sexps, true), x.half(sexps, false), site, depth + 1)
              : evlis(x, site, depth + 1);
        });
  }

  /** Leaves it all to run time. */
  LispNode applyLater(Term f, Term x, Site site) {
    return call(hyper.functions.apply, List.of(f, x), site);
  }

  /** May collect. */
  LispNode apply(Term f, Term x, Site site, int depth) {
    if (depth > DEEPEST) {
      return applyLater(f, x, site);
    }
    if (f instanceof Term.Constant constant) {
      return applyKnown(constant.sexp(), x, site, depth);
    }
    long first =
        !f.isBlack() && f.half(sexps, true) instanceof Term.Constant constant
            ? constant.sexp()
            : hyper.label;
    Term body =
        first == hyper.lambda && f.element(sexps, 1) instanceof Term.Constant p
            ? new Substitution(sexps, x).into(p.sexp(), f.element(sexps, 2))
            : null;
    if (body != null) {
      return eval(body, site, depth);
    }
    boolean isForm = first != hyper.lambda && first != hyper.label;
    return computed(isForm ? eval(f, site.value(), depth) : value(f, site.value()), x, site, depth);
  }

  private LispNode evalLater(Term x, Site site) {
    return call(hyper.functions.eval, List.of(x), site);
  }

  /** The values wait in slots, and the list of them is a term. */
  private LispNode evlis(Term form, Site site, int depth) {
    List<Term> elements = new ArrayList<>();
    List<LispNode> values = new ArrayList<>();
    for (Term rest = form.half(sexps, false);
        !rest.equals(Term.Constant.ZERO);
        rest = rest.half(sexps, false)) {
      if (rest instanceof Term.Slot || elements.size() == MOST_ARGUMENTS) {
        return evalLater(form, site);
      }
      if (rest.isBlack()) {
        elements.add(rest.half(sexps, true));
      } else {
        elements.add(new Term.Slot(site.top() + values.size(), ""));
        values.add(eval(rest.half(sexps, true), site.above(values.size()), depth));
      }
    }
    LispNode application =
        apply(form.half(sexps, true), Term.list(elements), site.passing(values.size()), depth);
    return new SexpNodes.WithValues(site, values.toArray(new LispNode[0]), application);
  }

  private LispNode applyKnown(long f, Term x, Site site, int depth) {
    if (f == Sexps.ZERO || f == Sexps.ONE) {
      return value(f == Sexps.ZERO ? Term.Constant.ZERO : x.half(sexps, true), site);
    }
    if (f == hyper.eq) {
      return new SexpNodes.Same(
          site,
          value(x.element(sexps, 0), site.value()),
          value(x.element(sexps, 1), site.above(1)));
    }
    if (f == hyper.cond) {
      return evcon(x, site, depth);
    }
    CompiledLambda function =
        Sexps.isAtom(f)
            ? hyper.functions.ofAtom(f)
            : sexps.car(f) == hyper.lambda ? hyper.functions.ofLambda(f) : null;
    if (function != null) {
      return call(
          function,
          function.elements == CompiledLambda.WHOLE
              ? List.of(x)
              : IntStream.range(0, function.elements).mapToObj(i -> x.element(sexps, i)).toList(),
          site);
    }
    if (Sexps.isAtom(f)) {
      return applyLater(new Term.Constant(f), x, site);
    }
    if (sexps.car(f) == hyper.label) {
      long unrolled = sexps.subst(f, sexps.car(sexps.cdr(f)), sexps.car(sexps.cdr(sexps.cdr(f))));
      site.code().hold(unrolled);
      return apply(new Term.Constant(unrolled), x, site, depth + 1);
    }
    return computed(eval(new Term.Constant(f), site.value(), depth), x, site, depth);
  }

  private LispNode evcon(Term x, Site site, int depth) {
    if (x.equals(Term.Constant.ZERO)) {
      return value(x, site);
    }
    if (x instanceof Term.Slot || depth > DEEPEST) {
      return applyLater(new Term.Constant(hyper.cond), x, site);
    }
    Term clause = x.half(sexps, true);
    return new SexpNodes.Branch(
        site,
        eval(clause.element(sexps, 0), site.value(), depth),
        eval(clause.element(sexps, 1), site, depth),
        evcon(x.half(sexps, false), site, depth + 1));
  }

  private LispNode computed(LispNode head, Term x, Site site, int depth) {
    Site above = site.passing(1);
    return new ComputedHeadNode(
        site,
        head,
        f -> apply(new Term.Constant(f), x, above, depth + 1),
        applyLater(new Term.Slot(site.top(), ""), x, above));
  }

  private LispNode call(Procedure procedure, List<Term> arguments, Site site) {
    LispNode[] nodes = new LispNode[arguments.size()];
    Arrays.setAll(nodes, i -> value(arguments.get(i), site.above(i)));
    return new ExprNode(site, procedure, nodes);
  }

  /** The node that makes the sexp itself. */
  private LispNode value(Term term, Site site) {
    return switch (term) {
      case Term.Constant constant -> new ConstantNode(site, constant.sexp());
      case Term.Slot slot -> new SexpNodes.Pointer(site, sexps, slot);
      case Term.Pair pair ->
          new SexpNodes.NewPair(
              site,
              sexps,
              pair.isAtom(),
              value(pair.car(), site.value()),
              value(pair.cdr(), site.above(1)));
    };
  }
}
