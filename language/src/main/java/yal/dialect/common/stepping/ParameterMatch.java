package yal.dialect.common.stepping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.data.Keywords;
import yal.heap.Heap;
import yal.heap.Word;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.values.Symbol;

/**
 * Pairs the variables of one lambda list with values, or with their default forms. Where that
 * cannot be done the answer is null, and compiled code will do it or say why not.
 */
final class ParameterMatch {
  private final CommonReducer reducer;
  private final Expressions make;
  private final Heap heap;
  private final List<Expression> pairs = new ArrayList<>();

  /** The arguments that no parameter has taken. */
  private List<Expression> left = List.of();

  private final Set<Long> knownKeys = new HashSet<>();

  ParameterMatch(CommonReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
    heap = reducer.heap;
  }

  /** Lists of a name and a form, in the order in which they are bound. May collect. */
  @Nullable List<Expression> of(Expression lambdaList, List<Expression> values) {
    List<Expression> parameters = make.open(lambdaList);
    if (parameters == null) {
      return null;
    }
    left = values;
    Set<String> sections = new HashSet<>();
    String section = "";
    for (Expression parameter : parameters) {
      String name = reducer.operators.nameOf(parameter);
      if (name.startsWith("&")) {
        section = name;
        sections.add(name);
      } else if (!take(section, parameter)) {
        return null;
      }
    }
    boolean fits =
        sections.contains("&KEY")
            ? left.size() % 2 == 0 && (sections.contains("&ALLOW-OTHER-KEYS") || areKeysKnown())
            : left.isEmpty() || sections.contains("&REST");
    return fits ? pairs : null;
  }

  /** The same for a pattern of lists, dots and &REST. Allocates no cells. */
  @Nullable List<Expression> ofPattern(long pattern, long value) {
    return Word.isCell(pattern) && destructure(pattern, value) ? pairs : null;
  }

  private boolean destructure(long pattern, long value) {
    long rest = pattern;
    long values = value;
    for (; Word.isCell(rest); rest = heap.cdr(rest), values = heap.cdr(values)) {
      String marker = reducer.operators.headOf(rest);
      if (marker.startsWith("&")) {
        long last = heap.cdr(rest);
        return marker.matches("&REST|&BODY")
            && Word.isCell(last)
            && heap.cdr(last) == Word.NIL
            && (values == Word.NIL || Word.isCell(values))
            && destructure(heap.car(last), values);
      }
      if (!Word.isCell(values) || !destructure(heap.car(rest), heap.car(values))) {
        return false;
      }
    }
    return rest == Word.NIL ? values == Word.NIL : add(make.written(rest), make.value(values));
  }

  private boolean take(String section, Expression parameter) {
    List<Expression> parts = parameter.isList() ? make.open(parameter) : List.of(parameter);
    if (parts == null || parts.size() > 3) {
      return false;
    }
    return switch (section) {
      case "" -> !left.isEmpty() && add(parameter, next());
      case "&OPTIONAL" -> optional(parts.getFirst(), parts, left.isEmpty() ? null : next());
      case "&REST" -> add(parameter, make.value(make.listOf(left)));
      case "&KEY" -> key(parts);
      case "&AUX" -> parts.size() < 3 && optional(parts.getFirst(), parts, null);
      default -> false;
    };
  }

  private Expression next() {
    Expression first = left.getFirst();
    left = left.subList(1, left.size());
    return first;
  }

  private boolean key(List<Expression> parts) {
    Expression name = parts.getFirst();
    long keyword;
    if (name.isName()) {
      Symbol found =
          reducer.context.symbols.find(
              ":" + Keywords.bareName(reducer.context.symbols.get(name.word())));
      keyword = found == null ? Word.UNBOUND : found.word();
    } else if (make.open(name) != null && name.parts().size() == 2) {
      keyword = name.part(0).word();
      name = name.part(1);
    } else {
      return false;
    }
    knownKeys.add(keyword);
    for (int i = 0; i + 1 < left.size(); i += 2) {
      if (left.get(i).word() == keyword) {
        return optional(name, parts, left.get(i + 1));
      }
    }
    return optional(name, parts, null);
  }

  private boolean areKeysKnown() {
    return IntStream.range(0, left.size() / 2)
        .allMatch(i -> knownKeys.contains(left.get(2 * i).word()));
  }

  private boolean optional(Expression name, List<Expression> parts, @Nullable Expression given) {
    Expression initial =
        given != null ? given : parts.size() > 1 ? parts.get(1) : make.value(Word.NIL);
    boolean isConstant =
        initial.isName()
            ? Keywords.isSelfEvaluating(reducer.context.symbols.get(initial.word()))
            : !initial.isList();
    add(name, isConstant ? make.value(initial.word()) : initial);
    return parts.size() < 3 || add(parts.get(2), make.value(Word.truth(given != null)));
  }

  private boolean add(Expression name, Expression form) {
    return pairs.add(make.list(name, form));
  }
}
