package yal.dialect.common.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import yal.dialect.common.analysis.TopForms;
import yal.dialect.common.data.Keywords;
import yal.dialect.common.data.LispArray;
import yal.dialect.common.runtime.Template;
import yal.heap.Heap;
import yal.heap.Word;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.tools.step.Leaves;
import yal.tools.step.LocalFunction;
import yal.values.Symbol;

/**
 * Hands a form to the compiler, inside forms that give it the reducer's bindings. A variable is
 * shared as a symbol macro for its cell, and a block or a tag is reached by a jump.
 */
final class CompiledForms {
  private final CommonReducer reducer;
  private final Expressions make;
  private final Heap heap;

  CompiledForms(CommonReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
    heap = reducer.heap;
  }

  /** The values of a form as it stands. */
  Expression evaluate(Expression form) {
    Expression written = make.written(make.cells(form));
    // An atom has no place of its own for an error to name.
    Expression inner =
        Word.isCell(written.word()) ? written : make.form("LET", make.list(), written);
    inner.span = form.span;
    return run(surrounded(inner, groupsFor(written.word(), form.chain())));
  }

  /** A function that ordinary code can call, and that the reducer will know again. */
  long closure(LocalFunction function) {
    Binding binding = function.binding();
    Expression form =
        function.isNamed()
            ? make.form("FUNCTION", make.written(binding.name()))
            : make.written(heap.cons(reducer.runtime.symbol("LAMBDA"), binding.value(heap)));
    List<List<Binding>> groups =
        groupsFor(function.isNamed() ? binding.name() : form.word(), function.scope());
    if (groups.stream().anyMatch(group -> isExit(group.getFirst()))) {
      // The ways to the exits are open only while the forms that make them run.
      Expression arguments = newName("ARGUMENTS");
      Expression call = surrounded(make.form("APPLY", form, arguments), groups);
      form = make.form("LAMBDA", make.list(make.name("&REST"), arguments), call);
    } else {
      form = surrounded(form, groups);
    }
    Expression closure = run(form);
    Template template = Objects.requireNonNull(Template.of(heap, closure.word()));
    template.unit().keep(reducer.note(template, function).word());
    return closure.word();
  }

  /** MACROEXPAND-1 of a call where it stands. */
  long expand(Expression call) {
    Expression form = make.value(make.cells(call));
    List<List<Binding>> groups = groupsFor(form.word(), call.chain());
    groups.removeIf(group -> isExit(group.getFirst()));
    if (groups.isEmpty()) {
      List<Expression> parts = List.of(make.name("MACROEXPAND-1"), form);
      return make.result(reducer.calls.call(parts, call.span, reducer.caller)).word();
    }
    Expression macro = newName("EXPANSION");
    Expression environment = newName("ENVIRONMENT");
    Expression body =
        make.form(
            "LIST",
            make.value(make.name("QUOTE").word()),
            make.form("MACROEXPAND-1", form, environment));
    Expression definition =
        make.list(macro, make.list(make.name("&ENVIRONMENT"), environment), body);
    Expression asking = make.form("MACROLET", make.list(definition), make.list(macro));
    asking.span = call.span;
    for (List<Binding> group : groups) {
      asking =
          group.getFirst().meaning == Binding.Meaning.VARIABLE
              ? make.form(
                  "LET",
                  make.list(group.stream().map(each -> make.written(each.name())).toList()),
                  asking)
              : surrounded(asking, List.of(group));
    }
    return run(asking).word();
  }

  /** A symbol that no program can name. May collect. */
  Expression newName(String name) {
    return make.written(Keywords.uninterned(reducer.context.symbols, name).word());
  }

  private Expression run(Expression form) {
    return make.result(TopForms.evaluate(reducer.runtime, make.cells(form)));
  }

  private static boolean isExit(Binding binding) {
    return binding.meaning == Binding.Meaning.BLOCK || binding.meaning == Binding.Meaning.TAG;
  }

  /** The bindings that a form may use, innermost first. Allocates no cells. */
  private List<List<Binding>> groupsFor(long form, Chain chain) {
    Set<Symbol> named = new HashSet<>();
    boolean needsAll = addNames(form, named);
    List<List<Binding>> groups = new ArrayList<>();
    for (Chain link = chain; !link.isEnd(); ) {
      List<Binding> group = new ArrayList<>();
      for (Object maker = link.binding().group;
          !link.isEnd() && link.binding().group.equals(maker);
          link = link.rest()) {
        group.add(link.binding());
      }
      Binding.Meaning meaning = group.getFirst().meaning;
      if (meaning == Binding.Meaning.VARIABLE && !needsAll) {
        group.removeIf(variable -> !isUsed(variable, named));
      }
      if (needsAll || group.stream().anyMatch(binding -> isUsed(binding, named))) {
        groups.add(group);
        needsAll |= meaning == Binding.Meaning.MACRO;
        for (Binding binding : group) {
          needsAll |= meaning != Binding.Meaning.VARIABLE && addNames(binding.value(heap), named);
        }
      }
    }
    return groups;
  }

  /** Returns whether there may be others: from a macro of the program's, or in a vector. */
  private boolean addNames(long tree, Set<Symbol> named) {
    List<Long> atoms = Leaves.of(heap, tree);
    atoms.stream().filter(Word::isSymbol).map(reducer.context.symbols::get).forEach(named::add);
    return named.stream().anyMatch(Operators::isOwnMacro)
        || (atoms.contains(reducer.runtime.symbol("QUASIQUOTE"))
            && atoms.stream().anyMatch(atom -> LispArray.of(heap, atom) != null));
  }

  private boolean isUsed(Binding binding, Set<Symbol> named) {
    if (!isExit(binding)) {
      return named.contains(reducer.context.symbols.get(binding.name()));
    }
    String jumps = binding.meaning == Binding.Meaning.TAG ? "GO|LOOP-FINISH" : "RETURN|RETURN-FROM";
    return named.stream().anyMatch(name -> name.name().matches(jumps));
  }

  private Expression surrounded(Expression form, List<List<Binding>> groups) {
    Expression whole = form;
    for (List<Binding> group : groups) {
      Binding.Meaning meaning = group.getFirst().meaning;
      if (isExit(group.getFirst())) {
        whole = withExit(whole, group);
      } else {
        String maker = meaning == Binding.Meaning.VARIABLE ? "SYMBOL-MACROLET" : meaning.maker;
        whole = make.form(maker, make.list(group.stream().map(this::definition).toList()), whole);
      }
    }
    return whole;
  }

  private Expression definition(Binding binding) {
    Expression name = make.written(binding.name());
    return switch (binding.meaning) {
      case VARIABLE -> make.list(name, make.form("CDR", make.value(binding.cell(heap))));
      case SYMBOL_MACRO -> make.list(name, make.written(binding.value(heap)));
      default -> make.written(heap.cons(binding.name(), binding.value(heap)));
    };
  }

  private Expression withExit(Expression form, List<Binding> group) {
    Expression done = newName("DONE");
    Expression normal = make.form("RETURN-FROM", done, form);

    if (group.getFirst().meaning == Binding.Meaning.BLOCK) {
      Expression block = make.form("BLOCK", make.written(group.getFirst().name()), normal);
      return make.form("BLOCK", done, jump(group.getFirst(), block));
    }
    List<Expression> statements = new ArrayList<>(List.of(normal));
    for (Binding label : group) {
      statements.add(make.written(label.name()));
      statements.add(jump(label, make.value(label.name())));
    }
    return make.form("BLOCK", done, make.list(make.name("TAGBODY"), statements));
  }

  private Expression jump(Binding exit, Expression values) {
    Expression signal = make.value(Word.fixnum(Word.index(ControlForms.signalOf(exit))));
    Expression list = make.form("MULTIPLE-VALUE-LIST", values);
    return make.form("%STEP-JUMP", make.value(exit.value(heap)), signal, list);
  }
}
