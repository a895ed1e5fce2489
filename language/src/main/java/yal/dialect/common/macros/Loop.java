package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.NIL;
import static yal.dialect.common.analysis.FormTree.let;
import static yal.dialect.common.analysis.FormTree.list;
import static yal.dialect.common.analysis.FormTree.progn;
import static yal.dialect.common.analysis.FormTree.spliced;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.analysis.Expansion;
import yal.dialect.common.runtime.Syntax;
import yal.values.Fault;

/** The parts of a LOOP's expansion, which its clauses fill in. */
final class Loop {
  private static final String END = "%LOOP-END";

  final Expansion expansion;
  final LoopWords words;
  final List<Object> bindings = new ArrayList<>();
  final List<Object> prologue = new ArrayList<>();
  final List<Object> body = new ArrayList<>();
  final List<Object> epilogue = new ArrayList<>();
  Object name = NIL;

  /** What starts the first turn, and what starts each later one. */
  private final List<Object> first = new ArrayList<>();

  private final List<Object> later = new ArrayList<>();
  private final Set<Long> variables = new HashSet<>();
  private @Nullable Object result;
  private String resultClause = "";
  private boolean isResultAccumulated;

  Loop(List<Syntax> clauses, Expansion expansion) {
    this.expansion = expansion;
    words = new LoopWords(clauses);
  }

  static Object finish() {
    return list("GO", END);
  }

  static Object finishIf(Object test) {
    return list("IF", test, finish());
  }

  Object leaveWith(Object value) {
    return list("RETURN-FROM", name, value);
  }

  Syntax temporary(String purpose, Object value) {
    Syntax temporary = expansion.temporary(purpose);
    bindings.add(list(temporary, value));
    return temporary;
  }

  /** A form for the value that this one has before the loop starts. */
  Syntax once(Syntax form, String purpose) {
    return Forms.once(form, purpose, bindings, expansion);
  }

  /** The binding of a variable that the program names, for the caller to add. */
  Object binding(Syntax variable, Object value) {
    if (!variables.add(Forms.requireVariable(variable).word())) {
      throw Fault.of("LOOP binds the variable {} twice", variable.word());
    }
    return list(variable, value);
  }

  boolean binds(Syntax variable) {
    return variables.contains(variable.word());
  }

  /** A clause decides the loop's value: by accumulating it, or else by a test. */
  void setResult(String clause, boolean isAccumulated, @Nullable Object value) {
    if (!resultClause.isEmpty() && isAccumulated != isResultAccumulated) {
      throw Fault.of(
          "LOOP cannot have its value from both " + resultClause + " and " + clause + ": use INTO");
    }
    resultClause = clause;
    isResultAccumulated = isAccumulated;
    result = value == null ? result : value;
  }

  /** Adds to the start of each turn, even if the body has begun. */
  void startTurnsWith(Object form) {
    first.add(form);
    later.add(form);
  }

  /** Adds a FOR clause's forms. One that follows part of the body steps at that very place. */
  void drive(List<Object> atFirst, List<Object> afterwards) {
    if (body.isEmpty()) {
      first.addAll(atFirst);
      later.addAll(afterwards);
      return;
    }
    List<Object> common = takeCommonEnd(atFirst, afterwards);
    if (!atFirst.isEmpty() || !afterwards.isEmpty()) {
      Syntax begun = temporary("BEGUN", NIL);
      body.add(
          list(
              "IF",
              begun,
              progn(afterwards),
              list("PROGN", list("SETQ", begun, "T"), spliced(atFirst))));
    }
    body.addAll(common);
  }

  Object whole() {
    List<Object> common = takeCommonEnd(first, later);
    Object tagbody =
        list(
            "TAGBODY",
            spliced(prologue),
            spliced(first),
            Iteration.AGAIN,
            spliced(common),
            spliced(body),
            spliced(later),
            list("GO", Iteration.AGAIN),
            END,
            spliced(epilogue));
    return list(
        "BLOCK", name, result == null ? let(bindings, tagbody) : let(bindings, tagbody, result));
  }

  /** Takes the forms that both lists end with off them, so that those are written only once. */
  private static List<Object> takeCommonEnd(List<Object> some, List<Object> others) {
    List<Object> common = new ArrayList<>();
    while (!some.isEmpty() && !others.isEmpty() && some.getLast() == others.getLast()) {
      common.addFirst(some.removeLast());
      others.removeLast();
    }
    return common;
  }
}
