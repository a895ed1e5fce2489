package yal.builtins.symbols;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import yal.alist.Variables;
import yal.eval.Form;
import yal.heap.Ref;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.Site;
import yal.nodes.YalContext;
import yal.properties.Kind;
import yal.properties.Properties;
import yal.registry.Builtin;
import yal.registry.SpecialForm;
import yal.syntax.Span;
import yal.tools.Outlines;
import yal.values.Fault;
import yal.values.Lists;
import yal.values.Symbol;

/** The forms that give names their functions. */
public final class Defining {
  private Defining() {}

  /** {@code (DE name . rest)} puts {@code (LAMBDA . rest)} on the name, and likewise the others. */
  abstract static class Definer extends SpecialForm {
    private final Kind kind;

    Definer(Kind kind) {
      this.kind = kind;
    }

    long indicator(Properties properties) {
      return properties.expr;
    }

    void check(Form form, long variables) {
      kind.checkVariables(form, variables);
    }

    @Override
    protected final LispNode build(Form form, long[] arguments) {
      Symbol name = form.context().symbols.require(form.car(arguments[0]));
      check(form, form.car(arguments[1]));
      Properties properties = Properties.of(form.site().context());
      Ref rest = form.site().code().hold(arguments[1]);
      // Not the whole form's span, or tools would take running the DE for a call of the function.
      Span nameSpan = form.context().sources.ofElement(arguments[0]);
      Span span = nameSpan == null ? null : nameSpan.toEndOf(form.span());
      Outlines.of(form.context()).addFunction(name.name(), span, arguments[1]);
      form.site().code().keep(name.word());
      return new LispNode(form.site()) {
        @Override
        public long execute(VirtualFrame frame) {
          publishTop(frame, 0);
          define();
          return name.word();
        }

        @TruffleBoundary
        private void define() {
          long function = heap.cons(properties.kinds().name(kind), rest.get());
          site.context().sources.place(function, span);
          properties.put(name, indicator(properties), function);
        }
      };
    }
  }

  @Builtin(
      names = "DE DEFUN",
      takes = "name variables body...",
      help = "Defines an EXPR, a function that gets the values of its arguments.")
  public static final class De extends Definer {
    public De() {
      super(Kind.LAMBDA);
    }
  }

  @Builtin(
      names = "DF",
      takes = "name variables body...",
      help = "Defines a FEXPR, whose two variables get the argument forms and the a-list.")
  public static final class Df extends Definer {
    public Df() {
      super(Kind.LAMBDA);
    }

    @Override
    long indicator(Properties properties) {
      return properties.fexpr;
    }

    @Override
    void check(Form form, long variables) {
      if (form.variables(variables).length != 2) {
        throw Fault.of(
            "a FEXPR has two variables, for its forms and the a-list, not {}", variables);
      }
    }
  }

  @Builtin(
      names = "NDEFUN",
      takes = "name variables body...",
      help = "Defines a function whose variables get the argument forms, unevaluated.")
  public static final class Ndefun extends Definer {
    public Ndefun() {
      super(Kind.NLAMBDA);
    }
  }

  @Builtin(
      names = "LDEFUN",
      takes = "name variables body...",
      help = "Defines a function whose one variable gets the list of the arguments' values.")
  public static final class Ldefun extends Definer {
    public Ldefun() {
      super(Kind.LLAMBDA);
    }
  }

  @Builtin(
      names = "FDEFUN",
      takes = "name variables body...",
      help = "Defines a function whose one variable gets the list of the argument forms.")
  public static final class Fdefun extends Definer {
    public Fdefun() {
      super(Kind.FLAMBDA);
    }
  }

  @Builtin(
      names = "DEFMACRO",
      takes = "name variables body...",
      help = "Defines a macro, whose value is evaluated in place of the call. Allows &REST.")
  public static final class Defmacro extends Definer {
    public Defmacro() {
      super(Kind.MLAMBDA);
    }
  }

  @Builtin(
      names = "DEFINE",
      takes = "name-or-list [value]",
      help =
          "Gives the unevaluated name a function or a global value. With one argument, defines"
              + " each (name function) of that list.")
  public static final class Define extends SpecialForm {
    @Override
    protected LispNode build(Form form, long[] arguments) {
      Site site = form.site();
      if (arguments.length == 1) {
        return new DefineNode(site, null, form.element(arguments[0], site.value()));
      }
      Symbol name = form.context().symbols.require(form.car(arguments[0]));
      Variables.requireAssignable(name);
      site.code().keep(name.word());
      return new DefineNode(site, name, form.element(arguments[1], site.value()));
    }
  }

  /** DEFLIST: puts each {@code (name value)} of a list, and returns the names. May collect. */
  @TruffleBoundary
  public static long defineEach(YalContext context, long list, long indicator) {
    Lists lists = context.lists;
    // All are checked first, so that a mistake leaves nothing half defined.
    int count = lists.length(list);
    for (long rest = list; rest != Word.NIL; rest = lists.cdr(rest)) {
      long entry = lists.car(rest);
      if (!Word.isCell(entry) || lists.length(entry) != 2) {
        throw Fault.of("{} is not of the form (name definition)", entry);
      }
      Variables.requireAssignable(context.symbols.require(lists.car(entry)));
    }
    int remaining = context.stack.hold(list);
    int heldIndicator = context.stack.hold(indicator);
    int names = lists.begin();
    for (int i = 0; i < count; i++) {
      long entry = lists.car(context.stack.get(remaining));
      Symbol name = context.symbols.require(lists.car(entry));
      Properties.of(context)
          .put(name, context.stack.get(heldIndicator), lists.car(lists.cdr(entry)));
      lists.add(names, name.word());
      context.stack.set(remaining, lists.cdr(context.stack.get(remaining)));
    }
    return lists.finish(names);
  }

  private static final class DefineNode extends LispNode {
    private final @Nullable Symbol name;
    @Child private LispNode value;

    DefineNode(Site site, @Nullable Symbol name, LispNode value) {
      super(site);
      this.name = name;
      this.value = value;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long given = value.execute(frame);
      publishTop(frame, 0);
      YalContext context = site.context();
      return name == null
          ? defineEach(context, given, Properties.of(context).expr)
          : define(Properties.of(context), name, given);
    }

    @TruffleBoundary
    private long define(Properties properties, Symbol symbol, long given) {
      // A function is the name's value as well, so that the name can be passed unquoted.
      context.variables.setIn(Word.NIL, symbol, given);
      long function = given;
      if (Word.isSymbol(given) && !context.symbols.isInterned(context.symbols.get(given))) {
        function = properties.get(context.symbols.get(given), properties.expr);
      }
      if (properties.kinds().kindOf(function) != null) {
        properties.put(symbol, properties.expr, function);
      } else {
        properties.remove(symbol, properties.expr);
        properties.remove(symbol, properties.fexpr);
      }
      return symbol.word();
    }
  }
}
