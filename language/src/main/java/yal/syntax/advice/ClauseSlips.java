package yal.syntax.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The slips of a pair of brackets too few, in the bindings of a LET or the clauses of a COND. */
final class ClauseSlips {
  private static final Set<String> BINDERS = Set.of("LET", "LET*", "DO", "DO*");
  private static final String TOO_FEW = "There is a pair of brackets too few. ";

  private final Vocabulary names;

  ClauseSlips(Vocabulary names) {
    this.names = names;
  }

  /**
   * The slip that explains an error at {@code failed}, which may be a part of the form that has it.
   */
  @Nullable Slip around(WrittenForm failed) {
    if (failed.head().equals("COND")) {
      return failed.arguments().stream()
          .map(clause -> inClause(failed, clause))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    WrittenForm clause = failed.parent;
    if (failed.isName()
        && clause != null
        && clause.parent != null
        && clause.parent.head().equals("COND")
        && clause.parts.getFirst().equals(failed)) {
      WrittenForm cond = clause.parent;
      // The clauses after a slip are out of step, and an atom among them is an error of the COND.
      boolean isFirstSlip =
          cond.arguments().stream().allMatch(WrittenForm::isList)
              && cond.arguments().stream()
                  .takeWhile(each -> !each.equals(clause))
                  .allMatch(each -> inClause(cond, each) == null);
      return isFirstSlip ? inClause(cond, clause) : null;
    }
    for (WrittenForm form = failed; form != null; form = form.parent) {
      Slip slip =
          BINDERS.contains(form.head()) && names.isFunction(form.head()) && form.parts.size() > 1
              ? inBindings(form, form.equals(failed))
              : null;
      if (slip != null) {
        return slip;
      }
    }
    return null;
  }

  private @Nullable Slip inClause(WrittenForm cond, WrittenForm clause) {
    // The signs are variables too in Common Lisp, but no test starts with one.
    boolean isBareTest =
        clause.parts.size() > 1
            && names.isFunction(clause.head())
            && (!names.isVariable(clause.head()) || clause.head().length() == 1);
    if (clause.isList() && !isBareTest) {
      return null;
    }
    int next = cond.parts.indexOf(clause) + 1;
    String value = next < cond.parts.size() ? cond.parts.get(next).text() : "...";
    boolean isFirst = next == 2;
    return new Slip(
        TOO_FEW
            + "Each clause is a list of a test and its value: ("
            + cond.parts.getFirst().text()
            + (isFirst ? " (" : " ... (")
            + clause.text()
            + " "
            + value
            + ") ...).",
        true);
  }

  /** {@code (let (y (car x)) ...)} is well formed, and fails only later, when Y is NIL. */
  private @Nullable Slip inBindings(WrittenForm let, boolean isMalformed) {
    WrittenForm bindings = let.parts.get(1);
    List<WrittenForm> parts =
        bindings.isList() ? bindings.parts : let.arguments().stream().limit(2).toList();
    if (isMalformed
        && parts.size() == 1
        && parts.getFirst().parts.size() > 3
        && parts.getFirst().parts.get(2).isName()) {
      parts = parts.getFirst().parts;
    }
    List<String> meant = new ArrayList<>();
    boolean hasSlip = false;
    for (int i = 0; i < parts.size(); i++) {
      WrittenForm part = parts.get(i);
      WrittenForm value = part.isName() && i + 1 < parts.size() ? parts.get(i + 1) : null;
      if (value != null
          && (names.isFunction(value.head())
              || (isMalformed
                  && (value.isLiteral() || value.isPrefixed() || !bindings.isList())))) {
        hasSlip = true;
        meant.add("(" + part.text() + " " + value.text() + ")");
        i++;
      } else {
        meant.add(part.text());
      }
    }
    return hasSlip
        ? new Slip(
            (isMalformed ? TOO_FEW : "There may be a pair of brackets too few. ")
                + "Each binding is a list of its own: ("
                + let.parts.getFirst().text()
                + " ("
                + String.join(" ", meant)
                + ") ...).",
            isMalformed)
        : null;
  }
}
