package yal.dialect.hyper;

import yal.heap.ValueStack;
import yal.values.ErrorCode;
import yal.values.Fault;

/** The paper's evaluator to the letter, except that its tail calls are turns of a loop. */
final class Section9 {
  private final Hyperlisp hyper;
  private final Sexps sexps;
  private final ValueStack stack;
  private int depth;

  Section9(Hyperlisp hyper) {
    this.hyper = hyper;
    sexps = hyper.sexps;
    stack = hyper.context.stack;
  }

  long eval(long x) {
    if (depth++ > hyper.context.settings.maxDepth()) {
      throw Fault.of(
          ErrorCode.G2,
          "calls are nested too deeply: the limit is " + hyper.context.settings.maxDepth());
    }
    long value = reduce(x);
    depth--;
    return value;
  }

  private long evlis(long x) {
    if (x == Sexps.ZERO) {
      return Sexps.ZERO;
    }
    int first = stack.hold(Sexps.isAtom(x) ? sexps.car(x) : eval(sexps.car(x)));
    long rest = evlis(sexps.cdr(x));
    return sexps.pair(false, stack.release(first), rest);
  }

  /** Each turn is a call of {@code apply}, on the parts of {@code next} unless that is 0. */
  private long reduce(long form) {
    int live = stack.top();
    long f = Sexps.ZERO;
    long x = Sexps.ZERO;
    for (long next = form; ; ) {
      hyper.context.interrupts.poll();
      stack.setTop(live);
      if (next != Sexps.ZERO) {
        stack.hold(next);
        f = sexps.car(next);
        x = Sexps.isAtom(next) ? sexps.cdr(next) : evlis(sexps.cdr(next));
        next = Sexps.ZERO;
      }
      stack.hold(f);
      stack.hold(x);
      if (f == Sexps.ZERO || f == Sexps.ONE || f == hyper.eq) {
        stack.setTop(live);
        return f == hyper.eq
            ? (sexps.car(x) == sexps.car(sexps.cdr(x)) ? Sexps.ONE : Sexps.ZERO)
            : f == Sexps.ONE ? sexps.car(x) : Sexps.ZERO;
      } else if (f == hyper.cond) {
        next = evcon(x);
        f = Sexps.ZERO;
      } else if (Sexps.isAtom(f) && hyper.definitions.containsKey(f)) {
        f = hyper.definitions.get(f).function();
      } else if (!Sexps.isAtom(f) && sexps.car(f) == hyper.lambda) {
        next = sexps.subst(x, sexps.car(sexps.cdr(f)), sexps.car(sexps.cdr(sexps.cdr(f))));
        f = Sexps.ZERO;
      } else if (!Sexps.isAtom(f) && sexps.car(f) == hyper.label) {
        f = sexps.subst(f, sexps.car(sexps.cdr(f)), sexps.car(sexps.cdr(sexps.cdr(f))));
      } else {
        hyper.noteUndefined(f);
        f = eval(f);
      }
    }
  }

  /** The form that the first true clause leaves to be evaluated. */
  private long evcon(long x) {
    long rest = x;
    while (rest != Sexps.ZERO && !Sexps.isAtom(eval(sexps.car(sexps.car(rest))))) {
      rest = sexps.cdr(rest);
    }
    return sexps.car(sexps.cdr(sexps.car(rest)));
  }
}
