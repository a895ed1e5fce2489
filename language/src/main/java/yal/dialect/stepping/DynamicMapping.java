package yal.dialect.stepping;

import java.util.List;
import yal.heap.Word;
import yal.tools.step.Expression;
import yal.tools.step.Expressions;

/** The rules for the SUBRs that evaluate forms or apply functions. */
final class DynamicMapping {
  /** A mapping is unrolled so far at a time, or less far if its function is long to write. */
  private static final int UNROLLED = 8;

  private static final int UNROLLED_OF_LAMBDA = 3;

  private final DynamicReducer reducer;
  private final Expressions make;

  DynamicMapping(DynamicReducer reducer) {
    this.reducer = reducer;
    make = reducer.make;
  }

  /** Takes the form further if there is a rule for that builtin, and the form is fit for it. */
  boolean advance(Expression form, String name) {
    int count = form.parts().size() - 1;
    return switch (name) {
      case "EVAL" -> (count == 1 || count == 2) && eval(form);
      case "APPLY" -> (count == 2 || count == 3) && apply(form);
      case "FUNCALL" -> count >= 1 && funcall(form);
      default -> Heads.isMapper(name) && count == 2 && map(form, name);
    };
  }

  private boolean eval(Expression form) {
    reducer.reduceArguments(form);
    return replaceUnder(form, "EVAL", 2, make.written(form.part(1).word()));
  }

  private boolean apply(Expression form) {
    reducer.reduceArguments(form);
    List<Expression> values = make.values(form.part(2).word());
    return values != null && replaceUnder(form, "APPLY", 3, application(form.part(1), values));
  }

  private boolean funcall(Expression form) {
    reducer.reduceArguments(form);
    reducer.replace(form, reducer.ruleOf("FUNCALL"), () -> application(form.part(1), form.from(2)));
    return true;
  }

  /** If there is a part at that index, it is the a-list to go on under. */
  private boolean replaceUnder(Expression form, String name, int index, Expression next) {
    next.chain = index < form.parts().size() ? make.chain(form.part(index).word()) : null;
    form.isStatement = false;
    reducer.replace(form, reducer.ruleOf(name), () -> next);
    return true;
  }

  private Expression application(Expression function, List<Expression> values) {
    Expression application = make.list(make.copy(function), values);
    application.isApplication = true;
    return application;
  }

  private boolean map(Expression form, String name) {
    boolean isForEffect = name.equals("MAP") || name.equals("MAPC");
    String joiner =
        isForEffect ? "CDR" : name.equals("MAPCAR") || name.equals("MAPLIST") ? "CONS" : "NCONC";
    reducer.reduce(form.part(1), form);
    if (reducer.heads.writtenFunction(form.part(2)) == Word.UNBOUND) {
      reducer.reduce(form.part(2), form);
    }
    long list = form.part(1).word();
    if (!reducer.heads.isBuiltin(joiner) || (list != Word.NIL && !Word.isCell(list))) {
      return false;
    }
    reducer.replace(form, reducer.ruleOf(name), () -> unrolled(form, name, joiner, list, 0));
    return true;
  }

  /** Allocates no cells. */
  private Expression unrolled(Expression form, String name, String joiner, long list, int done) {
    if (list == Word.NIL) {
      return make.value(Word.NIL);
    }
    long written = reducer.heads.writtenFunction(form.part(2));
    Expression function = written == Word.UNBOUND ? form.part(2) : make.written(written);
    boolean isNamed = Word.isSymbol(function.word()) && !reducer.heads.isAnonymous(function.word());
    if (!Word.isCell(list) || done == (isNamed ? UNROLLED : UNROLLED_OF_LAMBDA)) {
      return make.form(name, make.value(list), make.copy(form.part(2)));
    }
    boolean passesTails = name.equals("MAPLIST") || name.equals("MAP") || name.equals("MAPCON");
    Expression first =
        application(function, List.of(make.value(passesTails ? list : reducer.heap.car(list))));
    if (joiner.equals("CDR")) {
      // A function that is called for its effect may well change the list.
      Expression rest =
          make.form(name, make.form("CDR", make.value(list)), make.copy(form.part(2)));
      return make.body(List.of(first, rest));
    }
    if (joiner.equals("NCONC") && reducer.heap.cdr(list) == Word.NIL) {
      return first;
    }
    return make.form(joiner, first, unrolled(form, name, joiner, reducer.heap.cdr(list), done + 1));
  }
}
