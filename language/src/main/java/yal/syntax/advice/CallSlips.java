package yal.syntax.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The slips that make something the head of a call although it is no function. */
final class CallSlips {
  /** The signs that go between their operands elsewhere, and LISP 1.5's names for them. */
  private static final Map<String, String> SIGNS =
      Map.of(
          "+",
          "PLUS",
          "-",
          "DIFFERENCE",
          "*",
          "TIMES",
          "/",
          "QUOTIENT",
          "=",
          "EQUAL",
          "<",
          "LESSP",
          ">",
          "GREATERP");

  private static final Set<String> OTHER_INFIXES =
      Set.of("<=", ">=", "/=", "AND", "OR", "MOD", "EQ", "EQL", "EQUAL");
  private static final Set<String> FUNCTION_MAKERS =
      Set.of("LAMBDA", "LABEL", "FUNARG", "FUNCTION", "QUOTE");

  private final Vocabulary names;

  CallSlips(Vocabulary names) {
    this.names = names;
  }

  @Nullable Slip in(WrittenForm call) {
    if (!call.isList() || call.parts.isEmpty()) {
      return null;
    }
    WrittenForm head = call.parts.getFirst();
    if (names.isFunction(head.name())) {
      return null;
    }
    if (call.parts.size() >= 3 && isInfix(call.parts.get(1).name())) {
      return infix(call);
    }
    if (names.isFunction(head.head())) {
      return FUNCTION_MAKERS.contains(head.head()) ? null : doubled(call, head);
    }
    // In ((1 2) (3 4)), the error may be met at the inner list.
    WrittenForm outer = call;
    while (outer.parent != null
        && outer.parent.isList()
        && outer.parent.parts.getFirst().equals(outer)
        && !isClause(outer.parent)) {
      outer = outer.parent;
    }
    Slip brackets = outer.equals(call) ? bracketedArguments(call, head) : null;
    return brackets != null ? brackets : unquoted(outer);
  }

  private static boolean isClause(WrittenForm list) {
    return list.parent != null && list.parent.head().equals("COND");
  }

  private static boolean isInfix(String name) {
    return SIGNS.containsKey(name) || OTHER_INFIXES.contains(name);
  }

  private Slip infix(WrittenForm call) {
    WrittenForm sign = call.parts.get(1);
    String operator =
        names.isFunction(sign.name()) ? sign.text() : SIGNS.getOrDefault(sign.name(), sign.text());
    List<WrittenForm> operands = new ArrayList<>();
    boolean isOneOperation = call.parts.size() % 2 == 1;
    for (int i = 0; i < call.parts.size(); i++) {
      if (i % 2 == 0) {
        operands.add(call.parts.get(i));
      } else {
        isOneOperation &= call.parts.get(i).name().equals(sign.name());
      }
    }
    return new Slip(
        isOneOperation
            ? "The operator goes first: (" + operator + " " + WrittenForm.texts(operands) + ")."
            : "The operator goes first, and each operation has its own brackets: ("
                + operator
                + " a b).",
        true);
  }

  private Slip doubled(WrittenForm call, WrittenForm head) {
    if (call.parts.size() == 1) {
      return new Slip("There is a pair of brackets too many. Write " + head.text() + ".", true);
    }
    boolean isSequence = call.arguments().stream().allMatch(part -> names.isFunction(part.head()));
    String remedy =
        isSequence
            ? names.isFunction("PROGN")
                ? "To run these forms in turn, write (PROGN " + WrittenForm.texts(call.parts) + ")."
                : "Write these forms without the outer pair."
            : "To call the value of "
                + head.text()
                + ", use "
                + (names.isFunction("FUNCALL") ? "FUNCALL." : "APPLY.");
    return new Slip("There may be a pair of brackets too many. " + remedy, true);
  }

  /**
   * {@code (sq(3))} and {@code (max(a b))}, as other languages write a call, or {@code (sq (3))}.
   */
  private @Nullable Slip bracketedArguments(WrittenForm list, WrittenForm head) {
    WrittenForm call = list.parent;
    if (call == null
        || !names.isFunction(call.head())
        || !(head.isLiteral() || head.isPrefixed() || names.isVariable(head.name()))) {
      return null;
    }
    boolean isJoined = call.parts.size() == 2 && list.touches(call.parts.getFirst());
    if (!isJoined && list.parts.size() > 1) {
      return null;
    }
    String meant =
        call.parts.size() == 2
            ? "(" + call.parts.getFirst().text() + " " + WrittenForm.texts(list.parts) + ")"
            : head.text() + " for " + list.text();
    return new Slip(
        "There is a pair of brackets too many. Write "
            + meant
            + "."
            + (head.isLiteral() ? " If you meant a list, quote it: '" + list.text() + "." : ""),
        isJoined || head.isLiteral());
  }

  private @Nullable Slip unquoted(WrittenForm list) {
    WrittenForm head = list;
    while (head.isList() && !head.parts.isEmpty()) {
      head = head.parts.getFirst();
    }
    // A name that is not defined is data only among other such names, and where a value is wanted.
    boolean isData =
        head.isLiteral()
            || (head.isName()
                && !names.isVariable(head.name())
                && list.parent != null
                && list.parts.size() > 1
                && list.arguments().stream().allMatch(this::isDatum)
                && (list.parts.getFirst().isList()
                    || list.arguments().stream()
                        .anyMatch(part -> part.isName() && !part.isLiteral())));
    return isData
        ? new Slip(
            "A list is a call unless it is quoted. For the list itself, write '"
                + list.text()
                + ".",
            head.isLiteral())
        : null;
  }

  private boolean isDatum(WrittenForm part) {
    return part.isLiteral()
        || (part.isName()
            ? !names.isVariable(part.name())
            : part.isList() && !names.isFunction(part.head()));
  }
}
