package yal.dialect.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.call.Procedure;
import yal.properties.Kind;
import yal.tools.step.Binding;
import yal.tools.step.Chain;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;

/** The rules by which a call of one of the program's functions becomes its body. */
final class DynamicCalls {
  private final DynamicReducer reducer;
  private final Expressions make;
  private final Heap heap;

  DynamicCalls(DynamicReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
    heap = reducer.heap;
  }

  /** LAMBDA, LABEL or FUNARG, with values. False if it is malformed. */
  boolean apply(Expression form, String maker, Expression head) {
    if (maker.equals("LAMBDA")) {
      // Written as a head, it is no call.
      boolean isCall = head.isValue() || form.isApplication;
      return enter(form, isCall ? maker : "", maker, head.word(), form.from(1));
    }
    List<Expression> parts = make.elements(head.word());
    if (parts == null
        || parts.size() != 3
        || (maker.equals("LABEL") && !reducer.areVariables(parts.subList(1, 2)))) {
      return false;
    }
    reducer.rewrite(
        form,
        maker.equals("LABEL")
            ? "LABEL " + reducer.context.printer.brief(parts.get(1).word())
            : maker,
        () -> {
          form.isApplication = true;
          if (maker.equals("FUNARG")) {
            form.chain = make.chain(parts.get(2).word());
            reducer.setHead(form, parts.get(1));
            return;
          }
          reducer.bind(form, parts.subList(1, 2), parts.subList(2, 3));
          reducer.setHead(form, make.value(parts.get(2).word()));
          if (reducer.heads.makerOf(parts.get(2).word()).equals("LAMBDA")) {
            apply(form, "LAMBDA", form.part(0));
          }
        });
    return true;
  }

  void fexpr(Expression form, String name, Procedure procedure) {
    Expression arguments = make.value(argumentForms(form));
    List<Expression> values = List.of(arguments, make.value(form.chain().alist(heap)));
    if (!enter(form, name, "FEXPR " + name, procedure.source(), values)) {
      reducer.delegate(form, "FEXPR " + name);
    }
  }

  void otherKind(Expression form, String name, Kind kind, LongSupplier source) {
    String rule =
        kind == Kind.MLAMBDA
            ? "macro " + name
            : name.equals(kind.name()) ? name : kind + " " + name;
    if (kind == Kind.MLAMBDA) {
      macro(form, rule, source);
      return;
    }
    if (kind == Kind.LLAMBDA) {
      reducer.reduceArguments(form);
    }
    List<Expression> values =
        switch (kind) {
          case LLAMBDA -> List.of(make.value(make.listOf(form.from(1))));
          case FLAMBDA -> List.of(make.value(argumentForms(form)));
          default -> form.from(1);
        };
    if (!enter(form, name, rule, source.getAsLong(), values)) {
      reducer.delegate(form, rule);
    }
  }

  private void macro(Expression form, String rule, LongSupplier source) {
    long arguments = argumentForms(form);
    List<Expression> parts = make.elements(source.getAsLong());
    List<Expression> names = new ArrayList<>();
    List<Expression> values = new ArrayList<>();
    if (parts == null || parts.size() < 2 || !pair(parts.get(1).word(), arguments, names, values)) {
      reducer.delegate(form, rule);
      return;
    }
    Expression expander = make.body(parts.subList(2, parts.size()));
    expander.chain = make.bind(names, values, form.chain());
    form.held = expander;
    Expression expansion =
        reducer.expansion(
            form,
            () -> {
              reducer.silently(() -> reducer.reduce(expander, form));
              return expander.word();
            });
    reducer.replace(form, rule, () -> expansion);
  }

  /** Pairs a macro's variables with the argument forms. False if they do not go together. */
  private boolean pair(
      long variables, long arguments, List<Expression> names, List<Expression> values) {
    long rest = variables;
    long left = arguments;
    for (; Word.isCell(rest); rest = heap.cdr(rest), left = heap.cdr(left)) {
      if (reducer.heads.nameOf(heap.car(rest)).matches("&REST|&BODY")
          && Word.isCell(heap.cdr(rest))) {
        rest = heap.car(heap.cdr(rest));
        break;
      }
      if (!Word.isCell(left)) {
        return false;
      }
      names.add(make.written(heap.car(rest)));
      values.add(make.value(heap.car(left)));
    }
    if (rest != Word.NIL) {
      names.add(make.written(rest));
      values.add(make.value(left));
    }
    return (rest != Word.NIL || left == Word.NIL) && reducer.areVariables(names);
  }

  /** May collect. */
  private long argumentForms(Expression form) {
    return Word.isCell(form.word()) ? heap.cdr(form.word()) : make.listOf(form.from(1));
  }

  /** What takes forms gets each value as a quotation. */
  void quoteArguments(Expression form) {
    List<Expression> parts = new ArrayList<>(List.of(form.part(0)));
    form.from(1).forEach(value -> parts.add(make.written(make.cells(value))));
    form.setParts(parts);
    form.isApplication = false;
  }

  /**
   * The step in which a call becomes the body of {@code (LAMBDA variables . body)}.
   *
   * @param name empty if this is no call
   * @return false if the function is malformed, or does not take these arguments
   */
  boolean enter(Expression form, String name, String rule, long source, List<Expression> values) {
    List<Expression> parts = make.elements(source);
    List<Expression> names =
        parts == null || parts.size() < 2 ? null : make.elements(parts.get(1).word());
    if (parts == null
        || names == null
        || names.size() != values.size()
        || !reducer.areVariables(names)) {
      return false;
    }
    reducer.rewrite(
        form,
        rule,
        () -> {
          if (!name.isEmpty()) {
            reducer.enterFunction(form, name);
            curtail(form, names);
          }
          reducer.bind(form, names, values);
          form.isStatement = false;
          form.become(make.body(parts.subList(2, parts.size())));
        });
    return true;
  }

  /** A tail call drops the caller's bindings that will be hidden. */
  private void curtail(Expression form, List<Expression> hiding) {
    Set<Long> hidden = new HashSet<>();
    hiding.forEach(name -> hidden.add(name.word()));
    List<Binding> visible = new ArrayList<>();
    boolean hidesAny = false;
    Chain link = form.chain();
    for (;
        reducer.context.settings.curtail() && !link.isEnd() && !link.equals(form.base);
        link = link.rest()) {
      if (hidden.add(link.binding().name())) {
        visible.add(link.binding());
      } else {
        hidesAny = true;
      }
    }
    if (hidesAny) {
      for (Binding binding : visible.reversed()) {
        link = make.chain(binding, link);
      }
      form.chain = link;
    }
  }
}
