package yal.dialect.stepping;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.eval.Fsubr;
import yal.eval.Rule;
import yal.heap.Word;
import yal.nodes.LispNode;
import yal.nodes.YalContext;
import yal.nodes.call.Expr;
import yal.nodes.call.Fexpr;
import yal.nodes.subr.Subr;
import yal.properties.FunctionKinds;
import yal.properties.Kind;
import yal.properties.OtherLambda;
import yal.properties.Properties;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.DataWriter;
import yal.tools.step.Expression;
import yal.tools.step.ExpressionWriter;
import yal.tools.step.Leaves;
import yal.tools.step.Reducer;
import yal.tools.step.Step;
import yal.tools.step.identity.Comparer;
import yal.values.Definition;
import yal.values.Symbol;

/** Fig. 2, or for LISP 1.5 Fig. 1, as rules that rewrite a form. */
final class DynamicReducer extends Reducer {
  private static final int BINDINGS_SHOWN = 12;
  private static final int LONGEST_BINDING = 60;

  /** A head that is no function after so many values is going round in a circle. */
  private static final int MOST_HOPS = 100;

  private static final Map<String, Comparer> COMPARERS =
      Comparer.table(
          """
          EQ item: EQ MEMQ SASSOC
          EQ any: SELECT
          EQUAL any: EQUAL MEMBER ASSOC EFFACE SUBST SUBLIS
          """);

  final Heads heads;
  final boolean isFig1;
  final IdentityHashMap<Definition, NameUses.Summary> summaries = new IdentityHashMap<>();

  private final OrdinaryCalls ordinary;
  private final DynamicForms forms = new DynamicForms(this);
  private final DynamicCalls calls = new DynamicCalls(this);
  private final DynamicMapping mapping = new DynamicMapping(this);
  private int hops;

  DynamicReducer(YalContext context, LispNode caller, OrdinaryCalls ordinary) {
    super(
        context,
        caller,
        COMPARERS,
        (text, sharing) ->
            SharedNames.write(text, sharing, context.part(Rule.class) == Rule.FIG_1));
    this.ordinary = ordinary;
    heads = new Heads(context);
    isFig1 = context.part(Rule.class) == Rule.FIG_1;
  }

  @Override
  protected void advance(Expression form) {
    if (!form.isList()) {
      atom(form);
    } else if (make.open(form) == null) {
      delegate(form, "a dotted list");
    } else if (Word.isCell(form.part(0).word())) {
      listHead(form, form.part(0));
    } else if (Word.isSymbol(form.part(0).word())) {
      symbolHead(form, context.symbols.get(form.part(0).word()));
    } else {
      delegate(form, "a function of another language");
    }
  }

  @Override
  protected ExpressionWriter newWriter() {
    return new DynamicWriter(this, false);
  }

  @Override
  protected Step.Variables variables(Chain chain) {
    List<String> pairs = new ArrayList<>();
    for (Binding binding : chain.first(heap, BINDINGS_SHOWN + 1)) {
      long value = binding.value(heap);
      // Only a closure needs more than the printer.
      boolean isPlain =
          Leaves.of(heap, value, LONGEST_BINDING).stream()
              .noneMatch(atom -> heads.isAnonymous(atom) || heads.nameOf(atom).equals("FUNARG"));
      String text =
          isPlain
              ? DataWriter.printed(context, 2 * LONGEST_BINDING, value)
              : new DynamicWriter(this, false).datumText(value);
      text = text.length() > LONGEST_BINDING ? text.substring(0, LONGEST_BINDING) + "…" : text;
      String pair = "(" + context.printer.brief(binding.name()) + " . " + text + ")";
      pairs.add(pairs.size() == BINDINGS_SHOWN ? "…" : pair);
    }
    String summary = pairs.isEmpty() ? "" : "a-list (" + String.join(" ", pairs) + ")";
    return new Step.Variables("A-list", pairs, summary);
  }

  @Override
  public String ruleOf(String builtin) {
    Definition definition = context.symbols.permanent(builtin).builtin();
    return (definition == null ? "FSUBR" : definition.kind()) + " " + builtin;
  }

  /** One step, in which the ordinary evaluator does the rest of the work on a form. */
  void delegate(Expression form, String rule) {
    compared.beforeEvaluating(form);
    rewrite(
        form,
        rule,
        () -> {
          if (form.isApplication) {
            form.becomeValue(ordinary.apply(this, form));
            return;
          }
          if (form.state() == Expression.State.LIST && form.part(0).isValue()) {
            setHead(form, make.written(form.part(0).word()));
          }
          form.becomeValue(forms.evaluate(form));
        });
    forgetExpansions();
  }

  /** What the ordinary evaluator makes of a form. */
  long evaluate(Expression form, Chain chain) {
    return ordinary.evaluate(this, form, chain);
  }

  /** The step of a call whose arguments are values, and whose body is not shown. */
  void call(Expression form, String rule) {
    rewrite(form, rule, () -> form.becomeValue(ordinary.apply(this, form)));
  }

  /** Whether each is a symbol that can be bound. */
  boolean areVariables(List<Expression> names) {
    return names.stream()
        .allMatch(name -> name.isName() && !context.symbols.get(name.word()).isConstant());
  }

  /** Puts new bindings at the front of the form's a-list. */
  void bind(Expression form, List<Expression> names, List<Expression> values) {
    form.chain = make.bind(names, values, form.chain());
    if (context.settings.eagerAlist()) {
      form.chain().alist(heap);
    }
  }

  private void atom(Expression form) {
    if (!form.isName() || context.symbols.get(form.word()).isConstant()) {
      form.becomeValue(form.word());
      return;
    }
    Symbol name = context.symbols.get(form.word());
    Binding binding = name.apvalCell() == Word.NIL ? find(form, name) : null;
    long value = valueOf(form, name, true);
    String rule = "the value of " + name.name();
    if (value == Word.UNBOUND) {
      delegate(form, rule);
    } else if (binding == null ? name.name().matches("[TF]") : !isKept(name)) {
      // It has been shown as its value all along, or is a name for a truth value.
      form.becomeValue(value);
    } else {
      rewrite(form, rule, () -> form.becomeValue(value));
    }
  }

  private @Nullable Binding find(Expression form, Symbol name) {
    return form.chain().find(heap, Binding.Space.VARIABLE, name.word());
  }

  private long valueOf(Expression form, Symbol name, boolean seesApval) {
    if (seesApval && name.apvalCell() != Word.NIL) {
      return heap.car(name.apvalCell());
    }
    Binding binding = find(form, name);
    return binding == null ? name.globalValue().get() : binding.value(heap);
  }

  private void symbolHead(Expression form, Symbol name) {
    Definition definition = name.definition();
    boolean applies =
        definition != null
            && (!isFig1
                || !form.isApplication
                || definition instanceof Expr
                || definition instanceof Subr
                || (definition instanceof Fsubr fsubr && fsubr.takesValues()));
    if (definition == null || !applies) {
      long value =
          name.isConstant() || ++hops > MOST_HOPS ? Word.UNBOUND : valueOf(form, name, !isFig1);
      if (value == Word.UNBOUND || value == Word.NIL || value == Word.T || Word.isNumber(value)) {
        delegate(form, "the head " + name.name());
      } else {
        replaceHead(form, value, "the value of the head " + name.name());
      }
    } else if (definition instanceof FunctionKinds.Alias alias && ++hops <= MOST_HOPS) {
      replaceHead(form, alias.head().get(), "EXPR " + name.name());
    } else {
      hops = 0;
      defined(form, name, definition);
    }
  }

  private void defined(Expression form, Symbol name, Definition definition) {
    String title = heads.isAnonymous(name.word()) ? "LAMBDA" : name.name();
    String rule = heads.isAnonymous(name.word()) ? title : definition.kind() + " " + title;
    boolean isBuiltin = definition.equals(name.builtin());
    if (form.isApplication && !heads.evaluatesArguments(name.word())) {
      calls.quoteArguments(form);
    } else if (isBuiltin
        && (forms.advance(form, name.name()) || mapping.advance(form, name.name()))) {
      return;
    } else if (definition instanceof Expr expr) {
      reduceArguments(form);
      if (isLeftAlone(name)
          || !calls.enter(form, title, rule, expr.procedure().source(), form.from(1))) {
        compared.beforeEvaluating(form);
        call(form, rule);
      }
    } else if (definition instanceof Fexpr fexpr) {
      calls.fexpr(form, title, fexpr.procedure());
    } else if (definition instanceof OtherLambda other) {
      calls.otherKind(form, title, other.variety(), other.procedure()::source);
    } else if (definition instanceof Subr
        || (definition instanceof Fsubr f && f.asSubr() != null)) {
      subr(form, name, rule);
    } else {
      if (definition.evaluatesArguments()) {
        reduceArguments(form);
        form.isApplication = false;
      }
      delegate(form, rule);
    }
  }

  private void subr(Expression form, Symbol name, String rule) {
    // The a-list of the last argument is curtailed as that of a tail call is.
    form.parts().getLast().base = Heads.usesAlist(name.name()) ? null : form.base;
    reduceArguments(form);
    if (forms.isInProg() && Heads.usesAlist(name.name())) {
      form.isApplication = false;
      delegate(form, rule);
      return;
    }
    if (name.name().matches("RPLAC[AD]|NCONC") && form.parts().size() > 1) {
      compared.beforeChanging(form.part(1).word());
    }
    compared.beforeCalling(
        form, COMPARERS.get(name.name()), Heads.usesAlist(name.name()) ? List.of(form) : List.of());
    call(form, rule);
  }

  /** Whether a function had better be run by the ordinary evaluator. */
  private boolean isLeftAlone(Symbol name) {
    Symbol traceset = isFig1 ? context.symbols.find("TRACESET") : null;
    if (traceset != null
        && Properties.of(context).locate(name.properties().get(), traceset.word()) != Word.NIL) {
      return true;
    }
    // From there a GO or RETURN could not reach a PROG that is being reduced.
    return !isHeard() && !(forms.isInProg() && forms.mayBeLeftBy(name));
  }

  private void listHead(Expression form, Expression head) {
    String maker = heads.makerOf(head.word());
    Kind kind = Heads.kindOf(maker);
    if (kind != null && kind != Kind.LAMBDA) {
      if (form.isApplication && kind != Kind.LLAMBDA) {
        calls.quoteArguments(form);
      } else {
        calls.otherKind(form, maker, kind, head::word);
      }
    } else if (maker.isEmpty()) {
      computedHead(form, head);
    } else {
      hops = 0;
      reduceArguments(form);
      if (!calls.apply(form, maker, head)) {
        delegate(form, maker);
      }
    }
  }

  /** The line that makes YAL. Fig. 1 has it too, but evaluates the arguments first. */
  private void computedHead(Expression form, Expression head) {
    if (isFig1) {
      reduceArguments(form);
      form.isApplication = true;
    }
    if (++hops > MOST_HOPS) {
      delegate(form, "the head is a list");
      return;
    }
    int before = hops;
    Expression running = make.written(head.word());
    setHead(form, running);
    reduce(running, form);
    hops = before;
  }

  private void replaceHead(Expression form, long function, String rule) {
    Expression head = form.part(0);
    rewrite(
        form,
        head,
        rule,
        () -> {
          head.becomeValue(function);
          form.setParts(form.parts());
        });
  }

  void setHead(Expression form, Expression head) {
    form.setParts(Stream.concat(Stream.of(head), form.from(1).stream()).toList());
  }
}
