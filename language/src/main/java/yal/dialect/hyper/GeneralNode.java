package yal.dialect.hyper;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import yal.eval.ExprNode;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.call.CallNode;

/**
 * {@code eval} and {@code apply} for sexps that are only known at run time. This substitutes as the
 * paper does.
 */
final class GeneralNode extends LispNode {
  // The slots from the top on.
  private static final int FUNCTION = 0;
  private static final int ARGUMENTS = 1;
  private static final int FORM = 2;
  private static final int OPERAND = 3;

  private final Hyperlisp hyper;
  private final Sexps sexps;
  private final boolean startsWithForm;
  @Child private LispNode poll;
  @Child private LispNode evalOperand;
  @Child private CallNode call;

  GeneralNode(Site site, Hyperlisp hyper, boolean startsWithForm) {
    super(site);
    this.hyper = hyper;
    this.startsWithForm = startsWithForm;
    sexps = hyper.sexps;
    poll = LoopPollNode.at(site.above(OPERAND));
    Site above = site.above(OPERAND);
    evalOperand = new ExprNode(above, hyper.functions.eval, new SlotNode(above, above.top()));
    call = new CallNode(site, 0);
  }

  @Override
  public long execute(VirtualFrame frame) {
    int top = site.top();
    store(frame, top + FUNCTION, startsWithForm ? Sexps.ZERO : load(frame, -2));
    store(frame, top + ARGUMENTS, load(frame, -1));
    store(frame, top + FORM, startsWithForm ? load(frame, -1) : Sexps.ZERO);
    while (true) {
      poll.execute(frame);
      TruffleSafepoint.poll(this);
      if (load(frame, top + FORM) != Sexps.ZERO) {
        takeFormApart(frame, load(frame, top + FORM));
      }
      long f = load(frame, top + FUNCTION);
      long x = load(frame, top + ARGUMENTS);
      if (f == Sexps.ZERO || f == Sexps.ONE) {
        return f == Sexps.ZERO ? f : sexps.car(x);
      }
      if (f == hyper.eq) {
        return sexps.car(x) == sexps.car(sexps.cdr(x)) ? Sexps.ONE : Sexps.ZERO;
      }
      CompiledLambda defined =
          Sexps.isAtom(f) && f != hyper.cond ? hyper.functions.ofAtom(f) : null;
      if (defined != null) {
        return callDefined(frame, defined, x);
      }
      reduce(frame, f, x);
    }
  }

  /** One step of {@code apply} that leaves a form, or another function for the same arguments. */
  private void reduce(VirtualFrame frame, long f, long x) {
    long kind = Sexps.isAtom(f) ? Sexps.ZERO : sexps.car(f);
    long result;
    publishTop(frame, OPERAND);
    if (f == hyper.cond) {
      long rest = x;
      while (rest != Sexps.ZERO && !Sexps.isAtom(eval(frame, sexps.car(sexps.car(rest))))) {
        rest = sexps.cdr(rest);
      }
      result = sexps.car(sexps.cdr(sexps.car(rest)));
    } else if (kind == hyper.lambda || kind == hyper.label) {
      result =
          sexps.subst(
              kind == hyper.lambda ? x : f,
              sexps.car(sexps.cdr(f)),
              sexps.car(sexps.cdr(sexps.cdr(f))));
    } else {
      hyper.noteUndefined(f);
      result = eval(frame, f);
    }
    boolean isForm = f == hyper.cond || kind == hyper.lambda;
    store(frame, site.top() + FUNCTION, isForm ? Sexps.ZERO : result);
    store(frame, site.top() + FORM, isForm ? result : Sexps.ZERO);
  }

  /** With {@code evlis}, whose values gather backwards in a square list, which drops no zeros. */
  private void takeFormApart(VirtualFrame frame, long form) {
    int arguments = site.top() + ARGUMENTS;
    store(frame, arguments, sexps.cdr(form));
    if (!Sexps.isAtom(form)) {
      store(frame, site.top() + FUNCTION, Sexps.ZERO);
      for (long rest = sexps.cdr(form); rest != Sexps.ZERO; rest = sexps.cdr(rest)) {
        long value = Sexps.isAtom(rest) ? sexps.car(rest) : eval(frame, sexps.car(rest));
        push(frame, true, value, site.top() + FUNCTION);
        poll.execute(frame);
      }
      store(frame, arguments, Sexps.ZERO);
      for (long rest = load(frame, site.top() + FUNCTION);
          rest != Sexps.ZERO;
          rest = sexps.cdr(rest)) {
        push(frame, false, sexps.car(rest), arguments);
      }
    }
    store(frame, site.top() + FUNCTION, sexps.car(form));
    store(frame, site.top() + FORM, Sexps.ZERO);
  }

  private void push(VirtualFrame frame, boolean isAtom, long value, int list) {
    publishTop(frame, OPERAND);
    store(frame, list, sexps.pair(isAtom, value, load(frame, list)));
  }

  private long eval(VirtualFrame frame, long form) {
    store(frame, site.top() + OPERAND, form);
    return evalOperand.execute(frame);
  }

  private long callDefined(VirtualFrame frame, CompiledLambda function, long x) {
    long rest = x;
    stack.set(top(frame), x);
    for (int i = 0; i < function.elements; i++, rest = sexps.cdr(rest)) {
      stack.set(top(frame) + i, sexps.car(rest));
    }
    return call.callFilled(frame, function.code());
  }
}
