package yal.dialect.common.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.BuiltinFunction;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.subr.Subr;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;
import yal.tools.step.LocalFunction;
import yal.values.Symbol;

/** The rules for the builtins that call a function. Their arguments are values already. */
final class CommonMapping {
  /** A mapping is unrolled so far at a time, or less far if its function is long to write. */
  private static final int UNROLLED = 8;

  private static final int UNROLLED_OF_LAMBDA = 3;

  /** What the unrolled forms call. */
  private static final List<String> HELPERS =
      List.of("FUNCALL", "CONS", "NCONC", "APPEND", "LIST", "NOT", "+", "VALUES");

  private final CommonReducer reducer;
  private final Expressions make;
  private final Heap heap;

  CommonMapping(CommonReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
    heap = reducer.heap;
  }

  /** Takes the form further if there is a rule for that builtin, and the form is fit for it. */
  boolean advance(Expression form, String name) {
    int count = form.parts().size() - 1;
    return switch (name) {
      case "FUNCALL" -> count >= 1 && funcall(form);
      case "APPLY" -> count >= 2 && apply(form);
      case "EVAL" -> count == 1 && replace(form, name, make.written(form.part(1).word()));
      case "MAPCAR", "MAPLIST", "MAPCAN", "MAPC", "EVERY", "SOME" -> count >= 2 && map(form, name);
      case "REMOVE-IF", "REMOVE-IF-NOT", "FIND-IF", "COUNT-IF" -> count == 2 && map(form, name);
      case "REDUCE" -> count >= 2 && reduce(form);
      default -> false;
    };
  }

  private boolean funcall(Expression form) {
    if (reducer.functions.nameOf(form.part(1).word()) != null) {
      return replace(form, "FUNCALL", call(form.part(1), form.from(2)));
    }
    LocalFunction meaning = reducer.functions.meaningOf(form.part(1).word());
    return meaning != null && reducer.bindings.enter(form, meaning.binding(), form.from(2), true);
  }

  private boolean apply(Expression form) {
    List<Expression> spread = make.values(form.parts().getLast().word());
    if (spread == null || !canUnroll(form.part(1))) {
      return false;
    }
    List<Expression> values = new ArrayList<>(form.parts().subList(2, form.parts().size() - 1));
    values.addAll(spread);
    return replace(form, "APPLY", call(form.part(1), values));
  }

  /** The new form has only values in it, and names that no local function may hide. */
  private boolean replace(Expression form, String name, Expression next) {
    next.chain = next.isValue() ? null : make.chain(Word.NIL);
    reducer.replace(form, "function " + name, () -> next);
    return true;
  }

  private boolean canUnroll(Expression function) {
    return (reducer.runtime.isFunction(function.word())
            || reducer.functions.nameOf(function.word()) != null)
        && HELPERS.stream()
            .allMatch(name -> Operators.isBuiltin(reducer.context.symbols.permanent(name)));
  }

  private Expression call(Expression function, List<Expression> arguments) {
    Symbol name = reducer.functions.nameOf(function.word());
    return name != null
        ? make.list(make.written(name.word()), arguments)
        : make.list(
            make.name("FUNCALL"),
            Stream.concat(Stream.of(make.copy(function)), arguments.stream()).toList());
  }

  private int reach(Expression function) {
    return reducer.functions.nameOf(function.word()) == null ? UNROLLED_OF_LAMBDA : UNROLLED;
  }

  private boolean map(Expression form, String name) {
    List<Long> lists = form.from(2).stream().map(Expression::word).toList();
    if (!canUnroll(form.part(1))
        || !lists.stream().allMatch(list -> list == Word.NIL || Word.isCell(list))) {
      return false;
    }
    Expression function = form.part(1);
    List<Expression> turns = new ArrayList<>();
    while (turns.size() < reach(function) && lists.stream().allMatch(Word::isCell)) {
      List<Expression> arguments =
          lists.stream()
              .map(list -> make.value(name.equals("MAPLIST") ? list : heap.car(list)))
              .toList();
      turns.add(turn(name, call(function, arguments), make.copy(arguments.getFirst())));
      lists = lists.stream().map(heap::cdr).toList();
    }
    if (!lists.stream().allMatch(list -> list == Word.NIL || Word.isCell(list))) {
      return false;
    }
    Expression rest =
        lists.contains(Word.NIL)
            ? null
            : make.list(
                make.name(name),
                Stream.concat(Stream.of(make.copy(function)), lists.stream().map(make::value))
                    .toList());
    return replace(form, name, joined(name, turns, rest, form.part(2)));
  }

  /** What one element adds to the whole. */
  private Expression turn(String name, Expression call, Expression element) {
    Expression none = make.value(Word.NIL);
    return switch (name) {
      case "REMOVE-IF" -> make.form("IF", call, none, make.form("LIST", element));
      case "REMOVE-IF-NOT" -> make.form("IF", call, make.form("LIST", element), none);
      case "COUNT-IF" ->
          make.form("IF", call, make.value(Word.fixnum(1)), make.value(Word.fixnum(0)));
      case "FIND-IF" -> make.list(call, element);
      default -> call;
    };
  }

  /** {@code rest} is the mapping of the elements that are left, if there are any. */
  private Expression joined(
      String name, List<Expression> turns, @Nullable Expression rest, Expression list) {
    List<Expression> parts = new ArrayList<>(turns);
    if (name.equals("MAPCAR") || name.equals("MAPLIST")) {
      Expression whole = rest == null ? make.value(Word.NIL) : rest;
      for (Expression turn : turns.reversed()) {
        whole = make.form("CONS", turn, whole);
      }
      return whole;
    }
    if (rest != null) {
      parts.add(name.equals("FIND-IF") ? make.list(make.value(Word.T), rest) : rest);
    } else if (name.equals("EVERY") || name.equals("SOME")) {
      parts.add(make.value(Word.truth(name.equals("EVERY"))));
    }
    if (name.equals("MAPC")) {
      parts.add(make.copy(list));
      return make.body(parts);
    }
    String joiner =
        switch (name) {
          case "MAPCAN" -> "NCONC";
          case "EVERY" -> "AND";
          case "SOME" -> "OR";
          case "FIND-IF" -> "COND";
          case "COUNT-IF" -> "+";
          default -> "APPEND";
        };
    return make.list(make.name(joiner), parts);
  }

  private boolean reduce(Expression form) {
    Expression function = form.part(1);
    Map<String, Expression> keys = new HashMap<>();
    for (int i = form.parts().size() - 2; i >= 3; i -= 2) {
      keys.put(reducer.operators.nameOf(make.written(form.part(i).word())), form.part(i + 1));
    }
    List<Expression> elements = make.values(form.part(2).word());
    if (elements == null
        || form.parts().size() % 2 == 0
        || !canUnroll(function)
        || !Set.of(":INITIAL-VALUE", ":FROM-END").containsAll(keys.keySet())) {
      return false;
    }
    boolean isFromEnd = keys.containsKey(":FROM-END") && keys.get(":FROM-END").word() != Word.NIL;
    List<Expression> left = new ArrayList<>(isFromEnd ? elements.reversed() : elements);
    Expression whole =
        keys.containsKey(":INITIAL-VALUE")
            ? keys.get(":INITIAL-VALUE")
            : left.isEmpty() ? call(function, List.of()) : left.removeFirst();
    List<Expression> now = left.subList(0, Math.min(left.size(), reach(function)));
    for (Expression element : now) {
      whole = call(function, isFromEnd ? List.of(element, whole) : List.of(whole, element));
    }
    now.clear();
    if (!left.isEmpty()) {
      List<Expression> again =
          new ArrayList<>(
              List.of(
                  function,
                  make.value(make.listOf(isFromEnd ? left.reversed() : left)),
                  make.name(":INITIAL-VALUE"),
                  whole));
      again.addAll(isFromEnd ? List.of(make.name(":FROM-END"), make.value(Word.T)) : List.of());
      whole = make.list(make.name("REDUCE"), again);
    }
    Subr subr = BuiltinFunction.subrOf(reducer.context, function.word());
    boolean hasValues = subr != null && subr.needs() == Subr.Needs.VALUES;
    replace(form, "REDUCE", hasValues ? make.form("VALUES", whole) : whole);
    // Only the first value of the last call is REDUCE's.
    reducer.finish(form);
    form.becomeValue(form.word());
    return true;
  }
}
