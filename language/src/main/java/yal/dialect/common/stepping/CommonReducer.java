package yal.dialect.common.stepping;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import yal.dialect.common.analysis.CapturedNames;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.runtime.CommonRuntime;
import yal.dialect.common.runtime.GlobalFunction;
import yal.heap.Word;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.ExpressionWriter;
import yal.tools.step.LocalFunction;
import yal.tools.step.Reducer;
import yal.tools.step.Shape;
import yal.tools.step.Step;
import yal.tools.step.Veil;
import yal.values.Definition;
import yal.values.Symbol;

/** Common Lisp's rule of evaluation, as rules that rewrite a form. */
final class CommonReducer extends Reducer {
  private static final int VARIABLES_SHOWN = 12;
  private static final int LINKS_SEARCHED = 100;
  private static final int LONGEST_VALUE = 60;

  final CommonRuntime runtime;
  final CompiledCalls calls;
  final Operators operators;
  final FunctionValues functions;
  final CompiledForms compiled;
  final BindingForms bindings;
  final Unreadables unreadables;

  private final ControlForms control;
  private final CommonMapping mapping;

  CommonReducer(CommonRuntime runtime, Node caller, CompiledCalls calls) {
    super(runtime.context, caller, ComparingCalls.COMPARERS, SharedLabels::write);
    this.runtime = runtime;
    this.calls = calls;
    operators = new Operators(context);
    functions = new FunctionValues(this);
    compiled = new CompiledForms(this);
    bindings = new BindingForms(this);
    unreadables = new Unreadables(this);
    control = new ControlForms(this);
    mapping = new CommonMapping(this);
  }

  /** The one form in a function without parameters, or else a call of that function. */
  Expression bodyOf(long function) {
    LocalFunction meaning = CapturedNames.of(context, make, function);
    Expression body =
        meaning == null
            ? make.form("FUNCALL", make.value(function))
            : Objects.requireNonNull(make.elements(meaning.binding().value(heap))).getLast();
    body.chain = meaning == null ? make.chain(Word.NIL) : meaning.scope();
    return body;
  }

  @Override
  protected void advance(Expression form) {
    if (!form.isList()) {
      atom(form);
    } else if (make.open(form) == null) {
      delegate(form, "a dotted list");
    } else if (form.part(0).isName()) {
      named(form, context.symbols.get(form.part(0).word()));
    } else if (operators.headOf(form.part(0).word()).equals("LAMBDA")) {
      reduceArguments(form);
      if (!bindings.enter(
          form, lambda(form.part(0), form.chain()).binding(), form.from(1), false)) {
        delegate(form, "LAMBDA");
      }
    } else {
      delegate(form, "the head is no function");
    }
  }

  @Override
  protected ExpressionWriter newWriter() {
    bindings.refreshSpecials();
    return new CommonWriter(this);
  }

  @Override
  protected Step.Variables variables(Chain chain) {
    List<String> lines = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (Binding binding : chain.first(heap, LINKS_SEARCHED)) {
      if (binding.meaning == Binding.Meaning.VARIABLE
          && seen.add(binding.name())
          && !isUninterned(binding.name())) {
        String value = new CommonWriter(this).textOf(binding.value(heap));
        value = value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value;
        lines.add(context.printer.brief(binding.name()) + " = " + value);
      }
    }
    if (lines.size() > VARIABLES_SHOWN) {
      lines.subList(VARIABLES_SHOWN, lines.size()).clear();
      lines.add("…");
    }
    return new Step.Variables(
        "Variables", lines, lines.isEmpty() ? "" : "with " + String.join(", ", lines));
  }

  @Override
  public String ruleOf(String builtin) {
    return builtin;
  }

  boolean isUninterned(long name) {
    Symbol symbol = context.symbols.get(name);
    return symbol.home() == null && !context.symbols.isInterned(symbol);
  }

  /** One step, in which compiled code does the rest of the work on a form. */
  void delegate(Expression form, String rule) {
    compared.beforeEvaluating(form);
    replace(form, rule, () -> compiled.evaluate(form));
    forgetExpansions();
    operators.forget();
  }

  /** The function that a LAMBDA form makes. */
  LocalFunction lambda(Expression form, Chain chain) {
    Binding binding = make.binding(Binding.Meaning.FUNCTION, Word.NIL, heap.cdr(form.word()), form);
    binding.home = chain;
    return new LocalFunction(binding, chain);
  }

  /** The step of a call whose body is not shown. The parts are a function and its arguments. */
  void call(Expression form, String rule, List<Expression> parts) {
    boolean isShown = isHeard();
    replace(
        form,
        rule,
        () -> {
          Expression result = make.result(calls.call(parts, form.span, caller));
          if (isShown) {
            unreadables.noteOrigin(parts, result);
          }
          return result;
        });
  }

  private void atom(Expression form) {
    if (!form.isName() || Keywords.isSelfEvaluating(context.symbols.get(form.word()))) {
      form.becomeValue(form.word());
      return;
    }
    Binding binding = form.chain().find(heap, Binding.Space.VARIABLE, form.word());
    long value =
        binding == null
            ? context.symbols.get(form.word()).globalValue().get()
            : binding.value(heap);
    String name = context.printer.brief(form.word());
    if (value == Word.UNBOUND) {
      delegate(form, "the value of " + name);
    } else if (binding != null && binding.meaning == Binding.Meaning.SYMBOL_MACRO) {
      replace(form, "symbol macro " + name, () -> make.written(value));
    } else if (binding != null && !isKept(binding)) {
      // It has been shown as its value all along.
      form.becomeValue(value);
    } else {
      rewrite(form, "the value of " + name, () -> form.becomeValue(value));
    }
  }

  private void named(Expression form, Symbol name) {
    Binding local = form.chain().find(heap, Binding.Space.FUNCTION, name.word());
    Definition definition = name.definition();
    String title = context.printer.brief(name.word());
    if (local != null ? local.meaning == Binding.Meaning.MACRO : Operators.isOwnMacro(name)) {
      Expression expansion = expansion(form, () -> compiled.expand(form));
      replace(form, "macro " + title, () -> expansion);
    } else if (local != null) {
      reduceArguments(form);
      if (!bindings.enter(form, local, form.from(1), true)) {
        delegate(form, "local function " + title);
      }
    } else if (definition == null || definition.evaluatesArguments()) {
      reduceArguments(form);
      global(form, name, title);
    } else if (definition instanceof GlobalFunction) {
      standardMacro(form, name.name());
    } else if (operators.declaresSpecial(form.parts())
        || !(control.advance(form, name.name()) || bindings.advance(form, name.name()))) {
      delegate(form, title);
    }
  }

  private void global(Expression form, Symbol name, String title) {
    if (name.definition() == null) {
      delegate(form, "function " + title);
      return;
    }
    if (isHeard() && Operators.isBuiltin(name) && mapping.advance(form, name.name())) {
      return;
    }
    LocalFunction meaning =
        isHeard() && !isHidden(form) && name.definition() instanceof GlobalFunction defined
            ? functions.meaningOf(defined.loaded())
            : null;
    if (meaning == null || !bindings.enter(form, meaning.binding(), form.from(1), true)) {
      ComparingCalls.note(this, form, name);
      call(form, "function " + title, form.parts());
    }
  }

  /** Its expansion is the system's own business, so the call stays in sight while that runs. */
  private void standardMacro(Expression form, String name) {
    Shape shape = Operators.SHAPES.get(name);
    List<Shape.Match> matches =
        shape == null || operators.declaresSpecial(form.parts())
            ? null
            : shape.match(form.from(1), make::open);
    if (!isHeard() || (matches == null && !isHidden(form))) {
      delegate(form, name);
      return;
    }
    Expression expansion = expansion(form, () -> compiled.expand(form));
    if (matches == null || isHidden(form)) {
      form.become(expansion);
      return;
    }
    Expression call = make.list(form.parts());
    call.chain = form.chain;
    List<Expression> visible = new ArrayList<>();
    addForms(matches, form.chain(), visible);
    hide(form, new Veil(call, name, visible, Operators.isLoop(name)), expansion);
  }

  private void addForms(List<Shape.Match> matches, Chain chain, List<Expression> forms) {
    for (Shape.Match match : matches) {
      Expression part = match.part();
      switch (match.purpose()) {
        case FORM, NEXT, BODY, STATEMENT, UNKNOWN -> forms.add(part);
        case PLACE -> {
          if (part.isList()
              && make.open(part) != null
              && operators.isAccessor(part.part(0), chain)) {
            forms.addAll(part.from(1));
          }
        }
        case CLAUSE -> {
          if (part.isList() && make.open(part) != null && part.parts().size() > 2) {
            forms.addAll(part.from(2));
          }
        }
        default -> addForms(match.inner(), chain, forms);
      }
    }
  }
}
