package yal.dialect.common.builtins;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import yal.builtins.lists.Cells;
import yal.builtins.numbers.Comparison;
import yal.dialect.common.data.Sameness;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.dialect.common.runtime.Dispatch;
import yal.dialect.common.runtime.FunctionCaller;
import yal.heap.Word;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Fault;
import yal.values.Lists;

/** EQL, VALUES, APPLY and other small builtins that compiled code inlines. */
public final class Elementary {
  private Elementary() {}

  @Builtin(names = "EQL", takes = "a b", help = "EQ, and also true of equal numbers of one type.")
  @Primitive(inert = true)
  abstract static class Eql extends SubrBody.Binary {
    @Specialization
    long eql(long a, long b) {
      return Word.truth(Sameness.eql(context, a, b));
    }
  }

  @Builtin(
      names = "VALUES",
      takes = "values...",
      help = "Each argument as one value.",
      hasValues = true)
  abstract static class NewValues extends SubrBody.Variadic {
    @Specialization
    long values(int first) {
      return context.values.of(stack, first, count);
    }
  }

  @Builtin(
      names = "FUNCALL",
      takes = "function arguments...",
      help = "Calls the function.",
      hasValues = true)
  abstract static class Funcall extends Applying {
    @Specialization
    long funcall(VirtualFrame frame, int first) {
      return call(frame, first, count);
    }
  }

  @Builtin(
      names = "APPLY",
      takes = "function list more...",
      help = "Calls the function. The last argument is a list of further ones.",
      hasValues = true)
  abstract static class Apply extends Applying {
    private static final int MOST_ARGUMENTS = 1_000_000;

    private final ConditionProfile folds = ConditionProfile.create();

    @SuppressWarnings("NullAway.Init")
    @Child
    private FunctionCaller step;

    @Override
    protected void prepare() {
      super.prepare();
      step = FunctionCaller.create(site.value(), 2);
    }

    /** {@code (apply #'max list)} adds one element at a time, so that any length is alike. */
    private long fold(VirtualFrame frame, int first) {
      long result = heap.car(stack.get(first, 1));
      int length = lists.length(stack.get(first, 1));
      for (int i = 1; i < length; i++) {
        long rest = heap.cdr(stack.get(first, 1));
        stack.set(first, 1, rest);
        result = step.call(frame, stack.get(first, 0), result, heap.car(rest));
      }
      return result;
    }

    private boolean isFold(long function, long list) {
      return Word.isCell(list)
          && Word.isCell(heap.cdr(list))
          && BuiltinFunction.isLeftFold(context, function);
    }

    @Specialization
    long apply(VirtualFrame frame, int first) {
      if (count == 2 && folds.profile(isFold(stack.get(first, 0), stack.get(first, 1)))) {
        return fold(frame, first);
      }
      long list = stack.release(first + count - 1);
      int more = lists.spread(list);
      if (more > MOST_ARGUMENTS) {
        throw Fault.of("a call may have at most " + MOST_ARGUMENTS + " arguments");
      }
      return call(frame, first, count - 1 + more);
    }
  }

  /** The callee's frame starts just above the function. */
  abstract static class Applying extends SubrBody.Variadic {
    @SuppressWarnings("NullAway.Init")
    @Child
    private Dispatch dispatch;

    @Override
    protected void prepare() {
      dispatch = new Dispatch(site.passing(1 - count), count);
    }

    final long call(VirtualFrame frame, int first, int slots) {
      return dispatch.callAny(frame, stack.get(first), slots - 1);
    }
  }

  @Builtin(
      names = "/=",
      takes = "number more...",
      help = "Whether no two of the numbers have the same value.")
  abstract static class Different extends Comparison.Relation {
    Different() {
      super(true);
    }

    @Specialization
    long run(long a, long b) {
      return test(a, b);
    }

    @Override
    protected boolean holds(long a, long b) {
      return a != b;
    }

    @Override
    protected long applyToSlots(VirtualFrame frame, int first) {
      requireComparable(stack.get(first, 0));
      boolean all = true;
      for (int i = 1; i < count; i++) {
        for (int earlier = 0; earlier < i; earlier++) {
          all &= test(stack.get(first, earlier), stack.get(first, i)) != Word.NIL;
        }
      }
      return Word.truth(all);
    }
  }

  @Builtin(names = "%FIXNUM-P", takes = "value", help = "")
  @Primitive(inert = true)
  abstract static class Fixnump extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return Word.truth(Word.isFixnum(value));
    }
  }

  @Builtin(names = "IDENTITY", takes = "value", help = "The value itself.")
  @Primitive(inert = true)
  abstract static class Identity extends SubrBody.Unary {
    @Specialization
    long run(long value) {
      return value;
    }
  }

  @Builtin(names = "%MEMBER", takes = "value list", help = "")
  @Primitive(inert = true)
  abstract static class Member extends SubrBody.Binary {
    @Specialization
    long member(long value, long list) {
      long rest = list;
      for (int steps = 0;
          lists.continues(list, rest, steps) && !Sameness.eql(context, heap.car(rest), value);
          steps++) {
        rest = heap.cdr(rest);
      }
      return rest;
    }
  }

  @Builtin(names = "%ASSOC", takes = "key pairs", help = "")
  @Primitive(inert = true)
  abstract static class Assoc extends SubrBody.Binary {
    @Specialization
    long assoc(long key, long pairs) {
      long rest = pairs;
      for (int steps = 0; lists.continues(pairs, rest, steps); steps++, rest = heap.cdr(rest)) {
        if (Lists.hasMore(heap.car(rest)) && Sameness.eql(context, heap.car(heap.car(rest)), key)) {
          return heap.car(rest);
        }
      }
      return Word.NIL;
    }
  }

  @Builtin(names = "ENDP", takes = "list", help = "NULL that refuses what is no list.")
  @Primitive(inert = true)
  abstract static class Endp extends SubrBody.Unary {
    @Specialization
    long endp(long list) {
      return Word.truth(!Lists.hasMore(list));
    }
  }

  @Builtin(names = "%SET-CAR", takes = "cell value", help = "")
  @Primitive(inert = true)
  abstract static class SetCar extends SubrBody.Binary {
    @Specialization
    long set(long cell, long value) {
      heap.setCar(Cells.requireCell(cell), value);
      return value;
    }
  }

  @Builtin(names = "%SET-CDR", takes = "cell value", help = "")
  @Primitive(inert = true)
  abstract static class SetCdr extends SubrBody.Binary {
    @Specialization
    long set(long cell, long value) {
      heap.setCdr(Cells.requireCell(cell), value);
      return value;
    }
  }
}
