package yal.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import yal.heap.Heap;
import yal.heap.Word;
import yal.nodes.YalContext;
import yal.values.Definition;

/** A copy of a form for the stepper. Each part is replaced by its value when that is known. */
final class ShownTerm {
  private static final int MOST_PARTS = 300;
  private static final int LONGEST_VALUE = 60;
  private static final Set<String> OVER_FORMS =
      Set.of("IF", "AND", "OR", "PROGN", "PROG2", "RETURN", "WHEN", "UNLESS");
  private static final Set<String> ENDING_IN_A_FORM =
      Set.of("IF", "AND", "OR", "PROGN", "LET", "LET*", "WHEN", "UNLESS", "LABELS", "FLET");

  /** As it was written, which is how a part is known again when it comes to be evaluated. */
  final String source;

  /** None for an atom, a dotted list, or what was too large to copy. */
  final List<ShownTerm> parts = new ArrayList<>();

  /** What the term's head is defined as, if it has a symbol for one. */
  @Nullable Definition function;

  @Nullable String value;

  private final boolean isSymbol;

  /** Counts {@code budget} down by the parts that it copies. */
  private ShownTerm(YalContext context, long form, int[] budget) {
    Heap heap = context.heap;
    isSymbol = Word.isSymbol(form);
    long rest = form;
    for (; Word.isCell(rest) && budget[0]-- > 0; rest = heap.cdr(rest)) {
      parts.add(new ShownTerm(context, heap.car(rest), budget));
    }
    if (rest != Word.NIL) {
      parts.clear();
    }
    if (!parts.isEmpty() && Word.isSymbol(heap.car(form))) {
      function = context.symbols.get(heap.car(form)).definition();
    }
    source = parts.isEmpty() ? context.printer.brief(form) : join(part -> part.source);
  }

  static ShownTerm of(YalContext context, long form) {
    return new ShownTerm(context, form, new int[] {MOST_PARTS});
  }

  /** A value as a form that has it: quoted, unless it evaluates to itself. */
  static String literal(YalContext context, long value) {
    boolean needsQuote =
        Word.isCell(value) || (Word.isSymbol(value) && value != Word.NIL && value != Word.T);
    return (needsQuote ? "'" : "") + context.printer.upTo(LONGEST_VALUE, value, true);
  }

  String head() {
    return parts.isEmpty() ? "" : parts.getFirst().source;
  }

  /** Whether all that follows the head is evaluated, and handed to a function. */
  boolean isCall() {
    return !parts.isEmpty() && (function == null || function.evaluatesArguments());
  }

  /** The first form that was written so and has no value yet. A call has only its arguments. */
  @Nullable ShownTerm find(String written) {
    for (ShownTerm part : forms()) {
      ShownTerm found =
          part.value != null
              ? null
              : part.source.equals(written)
                  ? part
                  : isCall() && !part.equals(parts.getFirst()) ? null : part.find(written);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether the value of {@code part} will be this form's own. */
  boolean endsIn(ShownTerm part) {
    if (head().equals("COND")) {
      return parts.stream()
          .anyMatch(clause -> clause.parts.size() > 1 && clause.parts.getLast().equals(part));
    }
    ShownTerm first = parts.getFirst();
    return (ENDING_IN_A_FORM.contains(head()) && parts.getLast().equals(part))
        || (head().equals("IF") && parts.size() > 2 && parts.get(2).equals(part))
        || (first.head().equals("LAMBDA") && first.parts.getLast().equals(part));
  }

  /**
   * The form as it stands now, with what {@code shown} gives in the place of a part or variable.
   */
  String render(
      Function<ShownTerm, @Nullable String> shown, Function<String, @Nullable String> variables) {
    String instead = shown.apply(this);
    instead = instead == null ? value : instead;
    instead = instead == null && isSymbol ? variables.apply(source) : instead;
    if (instead != null || parts.isEmpty()) {
      return instead == null ? source : instead;
    }
    Function<ShownTerm, String> asForm = part -> part.render(shown, variables);
    Function<ShownTerm, String> asWritten = part -> part.render(shown, _ -> null);
    return join(
        part -> {
          int index = parts.indexOf(part);
          if (index > 0 && head().equals("COND") && !part.parts.isEmpty()) {
            return part.join(asForm);
          }
          boolean isForm =
              isCall() || OVER_FORMS.contains(head()) || (head().equals("SETQ") && index % 2 == 0);
          return (isForm && (index > 0 || !part.parts.isEmpty()) ? asForm : asWritten).apply(part);
        });
  }

  /** The parts that may be evaluated, which the names that a form binds or assigns are not. */
  private List<ShownTerm> forms() {
    return switch (parts.size() < 2 ? "" : head()) {
      case "QUOTE" -> List.of();
      case "LAMBDA" -> parts.subList(2, parts.size());
      case "SETQ" ->
          IntStream.range(1, parts.size()).filter(i -> i % 2 == 0).mapToObj(parts::get).toList();
      case "LET", "LET*" ->
          Stream.concat(
                  parts.get(1).parts.stream().flatMap(binding -> binding.parts.stream().skip(1)),
                  parts.stream().skip(2))
              .toList();
      default -> parts;
    };
  }

  private String join(Function<ShownTerm, String> text) {
    if (parts.size() == 2 && parts.getFirst().source.equals("QUOTE")) {
      return "'" + parts.getLast().source;
    }
    return parts.stream().map(text).collect(Collectors.joining(" ", "(", ")"));
  }
}
