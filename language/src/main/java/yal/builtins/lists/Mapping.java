package yal.builtins.lists;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.jspecify.annotations.Nullable;
import yal.builtins.lambda.LambdaForms;
import yal.eval.Eval;
import yal.eval.Form;
import yal.eval.ReapplyNode;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.ConstantNode;
import yal.nodes.LispNode;
import yal.nodes.LoopPollNode;
import yal.nodes.Site;
import yal.nodes.SlotNode;
import yal.nodes.call.Operands;
import yal.nodes.subr.Subr;
import yal.nodes.subr.SubrBody;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.registry.Primitive;
import yal.values.Lists;
import yal.values.Symbol;

/**
 * MAPCAR and the other functions that take functions. They bind no variables, so they cannot hide
 * the program's.
 */
public final class Mapping {
  private Mapping() {}

  /** A builtin that applies some of its arguments. */
  public abstract static class Applying extends SubrBody.Variadic implements Form.ArgumentReviser {
    /** By argument, the functions that the form names or spells out. They are applied in place. */
    private @Nullable Ref[] written = new Ref[0];

    /** The number of the first argument that is a function. All after it are functions too. */
    abstract int firstFunction();

    /** Here the current a-list is the one that FUNCTION would capture, so it need not be built. */
    @Override
    public final void reviseArguments(Form form, LispNode[] arguments) {
      written = new Ref[arguments.length];
      if (form.operands().areForms()) {
        long[] cells = form.arguments(0, Subr.ANY);
        for (int i = firstFunction(); i < cells.length; i++) {
          long function = LambdaForms.writtenFunction(form, form.car(cells[i]));
          if (function != Word.UNBOUND) {
            written[i] = form.site().code().hold(function);
            arguments[i] = new ConstantNode(form.site(), Word.NIL);
          }
        }
      }
    }

    /**
     * The node that applies argument number {@code index} to the last {@code values} of the {@code
     * slots} slots that this builtin keeps above its arguments.
     */
    final LispNode application(int index, int slots, int values) {
      Site above = site.above(slots);
      Operands operands = Operands.spentValues(above.top() - values, values);
      Ref function = written[index];
      return function != null
          ? Eval.application(function.get(), above, operands)
          : new ReapplyNode(above, new SlotNode(above, site.top() - count + index), operands);
    }

    @Override
    public final boolean usesAlist() {
      return true;
    }
  }

  /** What a mapping function does with the values. */
  enum Results {
    DROPPED,
    LISTED,
    JOINED
  }

  @Primitive
  abstract static class Mapper extends Applying {
    // The slots from the first argument on. FIRST and LAST are a list builder's.
    private static final int REST = 0;
    private static final int FIRST = 2;
    private static final int LAST = 3;
    private static final int ARGUMENT = 4;

    private final boolean passesTails;
    private final Results results;

    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode function;

    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode poll;

    Mapper(boolean passesTails, Results results) {
      this.passesTails = passesTails;
      this.results = results;
    }

    @Override
    final int firstFunction() {
      return 1;
    }

    @Override
    protected final void prepare() {
      function = application(1, ARGUMENT - FIRST + 1, 1);
      poll = LoopPollNode.at(site.above(ARGUMENT - FIRST));
    }

    final long map(VirtualFrame frame, int first) {
      stack.set(first, FIRST, Word.NIL);
      stack.set(first, LAST, Word.NIL);
      int turns = 0;
      for (long rest = stack.get(first, REST); Lists.hasMore(rest); turns++) {
        stack.set(first, ARGUMENT, passesTails ? rest : heap.car(rest));
        long value = function.execute(frame);
        if (results == Results.LISTED) {
          long cell = heap.cons(value, Word.NIL, first + ARGUMENT);
          long last = stack.get(first, LAST);
          if (last == Word.NIL) {
            stack.set(first, FIRST, cell);
          } else {
            heap.setCdr(last, cell);
          }
          stack.set(first, LAST, cell);
        } else if (results == Results.JOINED) {
          lists.join(first + FIRST, value);
        }
        poll.execute(frame);
        rest = heap.cdr(stack.get(first, REST));
        stack.set(first, REST, rest);

        TruffleSafepoint.poll(this);
      }
      LoopNode.reportLoopCount(this, turns & Integer.MAX_VALUE);
      return stack.get(first, FIRST);
    }
  }

  @Builtin(
      names = "MAPCAR",
      takes = "list function",
      help = "The list of the function's values on each element.")
  abstract static class Mapcar extends Mapper {
    Mapcar() {
      super(false, Results.LISTED);
    }

    @Specialization
    long run(VirtualFrame frame, int first) {
      return map(frame, first);
    }
  }

  @Builtin(
      names = "MAPLIST",
      takes = "list function",
      help = "The list of the function's values on each tail.")
  abstract static class Maplist extends Mapper {
    Maplist() {
      super(true, Results.LISTED);
    }

    @Specialization
    long run(VirtualFrame frame, int first) {
      return map(frame, first);
    }
  }

  @Builtin(
      names = "MAPC",
      takes = "list function",
      help = "Applies the function to each element; NIL.")
  abstract static class Mapc extends Mapper {
    Mapc() {
      super(false, Results.DROPPED);
    }

    @Specialization
    long run(VirtualFrame frame, int first) {
      return map(frame, first);
    }
  }

  @Builtin(names = "MAP", takes = "list function", help = "Applies the function to each tail; NIL.")
  abstract static class MapTails extends Mapper {
    MapTails() {
      super(true, Results.DROPPED);
    }

    @Specialization
    long run(VirtualFrame frame, int first) {
      return map(frame, first);
    }
  }

  @Builtin(
      names = "MAPCAN",
      takes = "list function",
      help = "The function's values on each element, joined by NCONC.")
  abstract static class Mapcan extends Mapper {
    Mapcan() {
      super(false, Results.JOINED);
    }

    @Specialization
    long run(VirtualFrame frame, int first) {
      return map(frame, first);
    }
  }

  @Builtin(
      names = "MAPCON",
      takes = "list function",
      help = "The function's values on each tail, joined by NCONC.")
  abstract static class Mapcon extends Mapper {
    Mapcon() {
      super(true, Results.JOINED);
    }

    @Specialization
    long run(VirtualFrame frame, int first) {
      return map(frame, first);
    }
  }

  @Builtin(
      names = "SEARCH",
      takes = "list test found missing",
      help = "Applies found to the first tail that passes the test, or else missing to NIL.")
  @SuppressWarnings("NullAway.Init")
  abstract static class Search extends Applying {
    @Child private LispNode test;
    @Child private LispNode found;
    @Child private LispNode missing;

    @Override
    int firstFunction() {
      return 1;
    }

    @Override
    protected void prepare() {
      test = application(1, 1, 1);
      found = application(2, 1, 1);
      missing = application(3, 1, 1);
    }

    @Specialization
    long search(VirtualFrame frame, int first) {
      int argument = top(frame);
      while (Lists.hasMore(stack.get(first))) {
        stack.set(argument, stack.get(first));
        boolean passes = test.execute(frame) != Word.NIL;
        stack.set(argument, stack.get(first));
        if (passes) {
          return found.execute(frame);
        }
        stack.set(first, heap.cdr(stack.get(first)));
        context.interrupts.poll();
      }
      stack.set(argument, Word.NIL);
      return missing.execute(frame);
    }
  }

  /** A lookup whose third argument is a function to call when it fails. */
  public abstract static class WithFallback extends Applying {
    @SuppressWarnings("NullAway.Init")
    @Child
    private LispNode missing;

    @Override
    final int firstFunction() {
      return 2;
    }

    @Override
    protected final void prepare() {
      missing = application(2, 0, 0);
    }

    protected final long orElse(VirtualFrame frame, long found) {
      return found != Word.NIL ? found : missing.execute(frame);
    }
  }

  @Builtin(
      names = "SASSOC",
      takes = "key pairs missing",
      help = "ASSOC, but if there is no such pair, the value of the function missing.")
  abstract static class Sassoc extends WithFallback {
    @Specialization
    long sassoc(VirtualFrame frame, int first) {
      return orElse(frame, ListFunctions.findPair(context, stack.get(first), stack.get(first + 1)));
    }
  }

  @Builtin(
      names = "PROP",
      takes = "symbol indicator missing",
      help = "The property list after the indicator, or else the value of the function missing.")
  abstract static class Prop extends WithFallback {
    @Specialization
    long prop(VirtualFrame frame, int first) {
      Properties properties = Properties.of(site.context());
      Symbol symbol = context.symbols.require(stack.get(first));
      properties.expose(symbol);
      long found = properties.locate(symbol.properties().get(), stack.get(first + 1));
      return found != Word.NIL ? heap.cdr(found) : orElse(frame, found);
    }
  }
}
