package yal.dialect.common.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import yal.dialect.common.data.Keywords;
import yal.heap.Heap;
import yal.heap.Ref;
import yal.heap.Word;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.tools.step.LocalFunction;
import yal.values.Symbol;

/** The rules for the special forms that bind, assign and make functions, and for calls. */
final class BindingForms {
  private static final int SPECIALS_REFRESHED = 100;

  private final CommonReducer reducer;
  private final Expressions make;
  private final Heap heap;
  private final Operators operators;

  /** The running bindings of special variables, each a name and a value, outermost first. */
  private final List<Expression> specials = new ArrayList<>();

  BindingForms(CommonReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
    heap = reducer.heap;
    operators = reducer.operators;
  }

  /** Takes the form further if there is a rule for that builtin, and the form is fit for it. */
  boolean advance(Expression form, String name) {
    int count = form.parts().size() - 1;
    return switch (name) {
      case "LET", "LET*" -> count >= 1 && let(form, name);
      case "MULTIPLE-VALUE-BIND" -> count >= 2 && bindValues(form);
      case "DESTRUCTURING-BIND" -> count >= 2 && destructure(form);
      case "FLET" -> count >= 1 && define(form, Binding.Meaning.FUNCTION);
      case "LABELS" -> count >= 1 && define(form, Binding.Meaning.RECURSIVE_FUNCTION);
      case "MACROLET" -> count >= 1 && define(form, Binding.Meaning.MACRO);
      case "SYMBOL-MACROLET" -> count >= 1 && define(form, Binding.Meaning.SYMBOL_MACRO);
      case "SETQ" -> count > 0 && count % 2 == 0 && setq(form);
      case "LAMBDA" -> count >= 1 && closure(form, reducer.lambda(form, form.chain()));
      case "FUNCTION" -> count == 1 && function(form, form.part(1));
      default -> false;
    };
  }

  /**
   * The step in which a call becomes the body of a function.
   *
   * @return false if the function does not take these values, or is beyond the rules
   */
  boolean enter(Expression form, Binding function, List<Expression> values, boolean isCall) {
    List<Expression> source = make.elements(function.value(heap));
    if (source == null || source.isEmpty() || operators.declaresSpecial(source)) {
      return false;
    }
    List<Expression> pairs = new ParameterMatch(reducer).of(source.getFirst(), values);
    if (pairs == null || !areVariables(pairs.stream().map(pair -> pair.part(0)).toList())) {
      return false;
    }
    boolean isNamed = function.name() != Word.NIL;
    String name = isNamed ? reducer.context.printer.brief(function.name()) : "LAMBDA";
    List<Expression> forms = operators.withoutDeclarations(source.subList(1, source.size()));
    if (isNamed && operators.mayReturn(function)) {
      forms =
          List.of(
              make.list(
                  make.name("BLOCK"),
                  Stream.concat(Stream.of(make.written(function.name())), forms.stream())
                      .toList()));
    }
    // From the first default that must be evaluated, or the first special variable, a LET* binds.
    int direct =
        (int)
            pairs.stream()
                .takeWhile(pair -> pair.part(1).isValue() && !isSpecial(pair.part(0)))
                .count();
    List<Expression> later = pairs.subList(direct, pairs.size());
    Expression body =
        later.isEmpty()
            ? make.body(forms)
            : make.list(
                make.name("LET*"),
                Stream.concat(Stream.of(make.list(later)), forms.stream()).toList());
    reducer.rewrite(
        form,
        isNamed ? "function " + name : name,
        () -> {
          if (isCall) {
            reducer.enterFunction(form, name);
          }
          form.chain = bind(pairs.subList(0, direct), Objects.requireNonNull(function.home));
          form.become(body);
        });
    return true;
  }

  /** Brings the values that running LETs of special variables show up to date. */
  void refreshSpecials() {
    Set<Long> seen = new HashSet<>();
    specials.reversed().stream()
        .limit(SPECIALS_REFRESHED)
        .filter(pair -> seen.add(pair.part(0).word()) && globalOf(pair).get() != Word.UNBOUND)
        .forEach(pair -> pair.part(1).becomeValue(globalOf(pair).get()));
  }

  private boolean let(Expression form, String maker) {
    List<Expression> written = make.open(form.part(1));
    if (written == null
        || written.stream()
            .anyMatch(each -> each.isList() && (make.open(each) == null || each.parts().size() > 2))
        || !areVariables(
            written.stream().map(each -> each.isList() ? each.part(0) : each).toList())) {
      return false;
    }
    List<Expression> now =
        maker.equals("LET*") && written.size() > 1 ? written.subList(0, 1) : written;
    now.stream()
        .filter(each -> each.parts().size() == 2)
        .forEach(each -> reducer.reduce(each.part(1), form));
    List<Expression> pairs =
        now.stream()
            .map(
                each ->
                    each.parts().size() == 2
                        ? each
                        : make.list(each.isList() ? each.part(0) : each, make.value(Word.NIL)))
            .toList();
    List<Expression> rest = new ArrayList<>(form.parts());
    rest.set(1, make.list(written.subList(now.size(), written.size())));
    bindAround(
        form, maker, pairs, now.size() < written.size() ? make.list(rest) : bodyFrom(form, 2));
    return true;
  }

  private boolean bindValues(Expression form) {
    List<Expression> names = make.open(form.part(1));
    if (names == null || !areVariables(names)) {
      return false;
    }
    reducer.reduceAll(form.part(2), form);
    List<Expression> values = form.part(2).values();
    List<Expression> pairs =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    make.list(
                        names.get(i),
                        make.value(i < values.size() ? values.get(i).word() : Word.NIL)))
            .toList();
    bindAround(form, "MULTIPLE-VALUE-BIND", pairs, bodyFrom(form, 3));
    return true;
  }

  private boolean destructure(Expression form) {
    long value = reducer.reduce(form.part(2), form);
    List<Expression> pairs = new ParameterMatch(reducer).ofPattern(form.part(1).word(), value);
    if (pairs == null || !areVariables(pairs.stream().map(pair -> pair.part(0)).toList())) {
      return false;
    }
    bindAround(form, "DESTRUCTURING-BIND", pairs, bodyFrom(form, 3));
    return true;
  }

  private Expression bodyFrom(Expression form, int first) {
    return make.body(operators.withoutDeclarations(form.from(first)));
  }

  /** A lexical variable needs no more form to bind it. A special one keeps its LET. */
  private void bindAround(Expression form, String rule, List<Expression> pairs, Expression body) {
    List<Expression> special = pairs.stream().filter(pair -> isSpecial(pair.part(0))).toList();
    Chain inside =
        bind(pairs.stream().filter(pair -> !special.contains(pair)).toList(), form.chain());
    reducer.rewrite(
        form,
        rule,
        () -> {
          form.chain = inside;
          form.become(special.isEmpty() ? body : make.form("LET", make.list(special), body));
        });
    if (special.isEmpty()) {
      return;
    }
    Expression outer =
        make.list(special.stream().map(pair -> make.value(globalOf(pair).get())).toList());
    form.held = outer;
    special.forEach(pair -> globalOf(pair).set(pair.part(1).word()));
    specials.addAll(special);
    try {
      reducer.reduceAll(body, form);
    } finally {
      specials.subList(specials.size() - special.size(), specials.size()).clear();
      for (int i = 0; i < special.size(); i++) {
        globalOf(special.get(i)).set(outer.part(i).word());
      }
    }
    reducer.replace(
        form,
        "the end of the binding of "
            + reducer.context.printer.brief(special.getFirst().part(0).word()),
        () -> body);
  }

  private Chain bind(List<Expression> pairs, Chain outside) {
    return make.bind(
        pairs.stream().map(pair -> pair.part(0)).toList(),
        pairs.stream().map(pair -> pair.part(1)).toList(),
        outside);
  }

  private boolean define(Expression form, Binding.Meaning meaning) {
    List<Expression> definitions = make.elements(form.part(1).word());
    if (definitions == null
        || !definitions.stream().allMatch(each -> isDefinition(each, meaning))) {
      return false;
    }
    reducer.rewrite(
        form,
        meaning.maker,
        () -> {
          Chain outside = form.chain();
          List<Binding> made = new ArrayList<>();
          for (Expression definition : definitions.reversed()) {
            long source =
                meaning == Binding.Meaning.SYMBOL_MACRO
                    ? definition.part(1).word()
                    : heap.cdr(definition.word());
            made.add(make.binding(meaning, definition.part(0).word(), source, definitions));
            form.chain = make.chain(made.getLast(), form.chain());
          }
          made.forEach(
              each ->
                  each.home = meaning == Binding.Meaning.RECURSIVE_FUNCTION ? form.chain : outside);
          form.become(bodyFrom(form, 2));
        });
    return true;
  }

  private boolean isDefinition(Expression definition, Binding.Meaning meaning) {
    List<Expression> parts = make.open(definition);
    if (parts == null || parts.size() < 2 || !parts.getFirst().isName()) {
      return false;
    }
    return meaning == Binding.Meaning.SYMBOL_MACRO
        ? parts.size() == 2 && areVariables(parts.subList(0, 1)) && !isSpecial(parts.getFirst())
        : parts.getFirst().word() != Word.NIL;
  }

  private boolean setq(Expression form) {
    for (int i = 1; i < form.parts().size(); i += 2) {
      if (!areVariables(List.of(form.part(i)))) {
        return false;
      }
    }
    Symbol name = reducer.context.symbols.get(form.part(1).word());
    Binding binding = form.chain().find(heap, Binding.Space.VARIABLE, name.word());
    if (binding != null && binding.meaning == Binding.Meaning.SYMBOL_MACRO) {
      reducer.replace(
          form, "SETQ of a symbol macro", () -> make.list(make.name("SETF"), form.from(1)));
      return true;
    }
    long value = reducer.reduce(form.part(2), form);
    if (binding == null && name.globalValue().get() == Word.UNBOUND) {
      // It may be a global symbol macro.
      return false;
    }
    reducer.rewrite(
        form,
        "SETQ",
        () -> {
          if (binding == null) {
            name.globalValue().set(value);
          } else {
            binding.assign(heap, value);
          }
          if (form.parts().size() == 3) {
            form.becomeValue(value);
          } else {
            form.drop(1, 2);
          }
        });
    return true;
  }

  private boolean function(Expression form, Expression named) {
    if (operators.headOf(named.word()).equals("LAMBDA")) {
      return Word.isCell(heap.cdr(named.word()))
          && closure(form, reducer.lambda(named, form.chain()));
    }
    Binding local =
        named.isName() ? form.chain().find(heap, Binding.Space.FUNCTION, named.word()) : null;
    if (local != null) {
      return local.meaning != Binding.Meaning.MACRO
          && closure(form, new LocalFunction(local, form.chain()));
    }
    Symbol name = named.isName() ? reducer.functions.nameOf(named.word()) : null;
    if (name != null) {
      form.becomeValue(reducer.runtime.functionOf(name, name.definition()));
    }
    return name != null;
  }

  /** No step, since a closure is written as the form that makes it. */
  private boolean closure(Expression form, LocalFunction function) {
    form.becomeValue(reducer.compiled.closure(function));
    return true;
  }

  private boolean areVariables(List<Expression> names) {
    return names.stream()
        .allMatch(
            name ->
                name.isName()
                    && !Keywords.isSelfEvaluating(symbolOf(name))
                    && symbolOf(name).declaration != Symbol.Declaration.CONSTANT);
  }

  private boolean isSpecial(Expression name) {
    return symbolOf(name).declaration == Symbol.Declaration.SPECIAL;
  }

  private Ref globalOf(Expression pair) {
    return symbolOf(pair.part(0)).globalValue();
  }

  private Symbol symbolOf(Expression name) {
    return reducer.context.symbols.get(name.word());
  }
}
