package yal.dialect.hyper;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Section 9's {@code subst}, done once on terms and not at each call on sexps. */
final class Substitution {
  /** More steps than this are left to run time. */
  private static final int BUDGET = 4000;

  private final Sexps sexps;
  private final Term arguments;

  /** The parts of the arguments that have been put in. */
  final List<Term> used = new ArrayList<>();

  private int steps;

  Substitution(Sexps sexps, Term arguments) {
    this.sexps = sexps;
    this.arguments = arguments;
  }

  /** Null if the result is too large, or its shape depends on a value. */
  @Nullable Term into(long p, Term b) {
    if (p == Sexps.ZERO) {
      return b;
    }
    if (Sexps.isAtom(p)) {
      return point(sexps.car(p));
    }
    if (++steps > BUDGET || b instanceof Term.Slot) {
      return null;
    }
    Term car = into(sexps.car(p), b.half(sexps, true));
    Term cdr = car == null ? null : into(sexps.cdr(p), b.half(sexps, false));
    return car == null || cdr == null ? null : new Term.Pair(b.isBlack(), car, cdr);
  }

  private @Nullable Term point(long q) {
    Term part = arguments;
    long way = q;
    for (;
        way != Sexps.ZERO && !Sexps.isAtom(way) && ++steps <= BUDGET;
        way = sexps.cdr(way) == Sexps.ZERO ? sexps.car(way) : sexps.cdr(way)) {
      part = part.half(sexps, sexps.cdr(way) == Sexps.ZERO);
    }
    used.add(way == Sexps.ZERO ? Term.Constant.ZERO : part);
    steps += part.size();
    return steps > BUDGET ? null : used.getLast();
  }
}
