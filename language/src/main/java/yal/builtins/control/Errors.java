package yal.builtins.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.ArrayList;
import java.util.List;
import yal.builtins.foreign.Callout;
import yal.heap.ConsCounter;
import yal.heap.HeapFullException;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.errors.LispError;
import yal.nodes.subr.SubrBody;
import yal.registry.Builtin;
import yal.toplevel.BreakLevel;
import yal.values.ErrorCode;
import yal.values.Fault;

/** Raising errors, and catching them. */
public final class Errors {
  private Errors() {}

  @Builtin(names = "ERROR", takes = "parts...", help = "Error A1, with the parts as its message.")
  abstract static class Raise extends SubrBody.Variadic {
    private static final int LONGEST_PART = 2000;

    @Specialization
    @TruffleBoundary
    long raise(int first) {
      List<String> parts = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        parts.add(site.context().printer.upTo(LONGEST_PART, stack.get(first + i), false));
      }
      throw Fault.of(ErrorCode.A1, count == 0 ? "ERROR was called" : String.join(" ", parts));
    }
  }

  @Builtin(
      names = "ERRORSET",
      takes = "form [cons-limit] [report] [alist]",
      help =
          "The form's value in a list, or NIL after an error, which is printed if report is not"
              + " NIL. More conses than a positive cons-limit are error F1.")
  abstract static class Errorset extends Evaluation.WithOptionalAlist {
    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode eval;

    private final BranchProfile failed = BranchProfile.create();

    @Override
    protected void prepare() {
      eval = evalOfSlot(offset(0), 3, site.value());
    }

    @Specialization
    long errorset(VirtualFrame frame, int first) {
      AbstractTruffleException error;
      try {
        return heap.cons(counted(frame, first), Word.NIL, top(frame));
      } catch (AbstractTruffleException e) {
        if (!Callout.isError(e)) {
          throw e;
        }
        error = e;
      } catch (Fault | HeapFullException problem) {
        error = site.context().errors.errorAt(this, problem);
      } catch (StackOverflowError e) {
        CompilerDirectives.transferToInterpreter();
        String problem = site.context().errors.recoverFromOverflow(innermost(frame));
        error = new LispError(ErrorCode.G2, problem, this);
      }
      failed.enter();
      if (count > 2 && stack.get(first + 2) != Word.NIL) {
        site.context().console.report(report(error));
      }
      return Word.NIL;
    }

    private long counted(VirtualFrame frame, int first) {
      long limit =
          count > 1 && Word.isFixnum(stack.get(first + 1))
              ? Word.fixnumValue(stack.get(first + 1))
              : 0;
      ConsCounter.State outer = heap.counter.state();
      if (limit > 0) {
        heap.counter.set(new ConsCounter.State(true, 0, limit));
      }
      BreakLevel breakLevel = BreakLevel.of(site.context());
      breakLevel.addCatchers(1);
      try {
        return eval.execute(frame);
      } finally {
        breakLevel.addCatchers(-1);
        if (limit > 0) {
          heap.counter.set(outer);
        }
      }
    }

    @TruffleBoundary
    private static String report(AbstractTruffleException error) {
      return error instanceof LispError own ? own.report() : "error: " + error.getMessage();
    }
  }
}
