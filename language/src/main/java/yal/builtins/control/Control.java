package yal.builtins.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import yal.builtins.control.ChoiceNode.Clause;
import yal.eval.Form;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.values.Fault;

/** Quoting, choosing and sequencing. */
public final class Control {
  private Control() {}

  @Builtin(names = "QUOTE", takes = "form", help = "The form itself, unevaluated.")
  public static final class Quote extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return new ConstantNode(form.site(), form.car(arguments[0]));
    }
  }

  @Builtin(
      names = "COND",
      takes = "clauses...",
      help = "Runs the first clause (test form...) whose test is not NIL. NIL if there is none.")
  public static class Cond extends SpecialForm {
    protected LispNode test(Form form, long cell) {
      return form.element(cell, form.site().value());
    }

    protected LispNode otherwise(Site site) {
      return new ConstantNode(site, Word.NIL);
    }

    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      Clause[] clauses = new Clause[arguments.length];
      for (int i = 0; i < clauses.length; i++) {
        long clause = form.car(arguments[i]);
        if (!Word.isCell(clause)) {
          throw Fault.of("a clause of COND must be a list (test form...), not {}", clause);
        }
        long[] cells = form.cells(clause);
        LispNode body = cells.length == 1 ? null : form.body(cells, 1, site);
        clauses[i] = new Clause(test(form, cells[0]), body);
      }
      return ChoiceNode.create(site, clauses, otherwise(site));
    }
  }

  @Builtin(
      names = "IF",
      takes = "test then else...",
      help = "Evaluates then if the test is not NIL, and otherwise the else forms.")
  public static final class If extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      LispNode test = form.element(arguments[0], site.value());
      Clause[] clauses = {new Clause(test, form.element(arguments[1], site))};
      return ChoiceNode.create(site, clauses, form.body(arguments, 2, site));
    }
  }

  @Builtin(names = "OR", takes = "forms...", help = "The first value that is not NIL, else NIL.")
  public static final class Or extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return at(form.site(), form, arguments);
    }

    public static LispNode at(Site site, Form form, long[] arguments) {
      Clause[] clauses = new Clause[Math.max(0, arguments.length - 1)];
      for (int i = 0; i < clauses.length; i++) {
        clauses[i] = new Clause(form.element(arguments[i], site.value()), null);
      }
      return ChoiceNode.create(site, clauses, form.body(arguments, clauses.length, site));
    }
  }

  @Builtin(
      names = "AND",
      takes = "forms...",
      help = "NIL as soon as a value is NIL, else the last value.")
  public static final class And extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return at(form.site(), form, arguments);
    }

    public static LispNode at(Site site, Form form, long[] arguments) {
      if (arguments.length == 0) {
        return new ConstantNode(site, Word.T);
      }
      Clause[] clauses = new Clause[arguments.length - 1];
      for (int i = 0; i < clauses.length; i++) {
        clauses[i] = new Clause(form.element(arguments[i], site.value()), null, false);
      }
      return ChoiceNode.create(site, clauses, form.body(arguments, clauses.length, site));
    }
  }

  @Builtin(
      names = "SELECT",
      takes = "key clauses... otherwise",
      help = "Runs the first clause (candidate form...) whose candidate's value is EQ to the key.")
  public static final class Select extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      Clause[] clauses = new Clause[arguments.length - 2];
      for (int i = 0; i < clauses.length; i++) {
        long clause = form.car(arguments[i + 1]);
        if (!Word.isCell(clause)) {
          throw Fault.of("a clause of SELECT must be a list (candidate form...), not {}", clause);
        }
        long[] cells = form.cells(clause);
        LispNode test = new IsKeyNode(site, form.element(cells[0], site.above(1)));
        clauses[i] = new Clause(test, form.body(cells, 1, site));
      }
      LispNode otherwise = form.element(arguments[arguments.length - 1], site);
      LispNode key = form.element(arguments[0], site.value());
      return new KeepingNode(site, key, ChoiceNode.create(site, clauses, otherwise), false);
    }
  }

  @Builtin(names = "PROGN", takes = "forms...", help = "Evaluates the forms; the last value.")
  public static final class Progn extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      return form.body(arguments, 0, form.site());
    }
  }

  @Builtin(
      names = "PROG2",
      takes = "first second more...",
      help = "Evaluates the forms; the second value.")
  public static final class Prog2 extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      if (arguments.length == 2) {
        return form.body(arguments, 0, site);
      }
      LispNode firstTwo = form.body(Arrays.copyOf(arguments, 2), 0, site.value());
      return new KeepingNode(site, firstTwo, form.body(arguments, 2, site.above(1)), true);
    }
  }

  /** Keeps one value in the slot at its top while another node runs. */
  private static final class KeepingNode extends LispNode {
    @Child private LispNode kept;
    @Child private LispNode then;
    private final boolean returnsKept;

    KeepingNode(Site site, LispNode kept, LispNode then, boolean returnsKept) {
      super(site);
      this.kept = kept;
      this.then = then;
      this.returnsKept = returnsKept;
    }

    @Override
    public long execute(VirtualFrame frame) {
      store(frame, site.top(), kept.execute(frame));
      long value = then.execute(frame);
      return returnsKept ? load(frame, site.top()) : value;
    }
  }

  private static final class IsKeyNode extends LispNode {
    @Child private LispNode candidate;

    IsKeyNode(Site site, LispNode candidate) {
      super(site);
      this.candidate = candidate;
    }

    @Override
    public long execute(VirtualFrame frame) {
      return Word.truth(candidate.execute(frame) == load(frame, site.top()));
    }
  }
}
