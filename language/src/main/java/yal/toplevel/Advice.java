package yal.toplevel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import yal.heap.Word;
import yal.nodes.BacktraceFrame;
import yal.nodes.YalContext;
import yal.nodes.errors.LispError;
import yal.registry.Declaration;
import yal.syntax.Span;
import yal.syntax.advice.Slip;
import yal.values.ErrorCode;
import yal.values.Symbol;
import yal.values.SymbolTable;

/**
 * The advice under an error: the form that was probably meant, another dialect, or a similar name.
 */
public final class Advice {
  private static final int VARIABLES_SEARCHED = 50;
  private static final int MOST_NAMES = 3;

  /** In a longer name two slips are allowed, and in a shorter one only one. */
  private static final int LONG_NAME = 7;

  private Advice() {}

  public static void give(YalContext context, BacktraceFrame place, LispError error, long culprit) {
    SymbolTable symbols = context.symbols;
    boolean isAboutName = isAboutName(error.code());
    List<String> locals =
        !isAboutName
            ? List.of()
            : place.bindings(VARIABLES_SEARCHED).stream()
                .filter(binding -> Word.isSymbol(binding.name()))
                .map(binding -> symbols.get(binding.name()).name())
                .toList();
    Symbol name = isAboutName && Word.isSymbol(culprit) ? symbols.get(culprit) : null;
    boolean isDoublet = error.code() == ErrorCode.A8 && place.startsDoublet();
    error.advise(
        () -> {
          String brackets = TopLevel.of(context).proofreader().aboutBrackets(error.span());
          if (!brackets.isEmpty()) {
            return brackets;
          }
          if (isDoublet && name != null) {
            return aboutNameBeforeList(name);
          }
          return String.join(
              "\n  ",
              lines(
                  context,
                  error.span(),
                  error.code(),
                  name,
                  new Meanings(context, List.of(), locals)));
        });
  }

  /** The lines of advice for an error, which may be about a {@code name}. */
  public static List<String> lines(
      YalContext context,
      @Nullable Span place,
      ErrorCode code,
      @Nullable Symbol name,
      Meanings meanings) {
    Slip slip = TopLevel.of(context).proofreader().slip(place, code, meanings);
    List<String> lines = new ArrayList<>(slip == null ? List.of() : List.of(slip.advice()));
    if (name != null && isAboutName(code) && (slip == null || !slip.isSure())) {
      boolean isFunction = code != ErrorCode.A8;
      String hint =
          context
              .part(NameHints.class)
              .hintFor(name, isFunction, meanings.variables().contains(name.name()));
      hint = hint.isEmpty() ? aboutNamesake(context, name, isFunction, meanings) : hint;
      lines.add(hint.isEmpty() ? didYouMean(name.name(), meanings.all(isFunction)) : hint);
      lines.remove("");
    }
    return lines;
  }

  /** In Common Lisp, another package may have what the name was meant for. */
  private static String aboutNamesake(
      YalContext context, Symbol name, boolean isFunction, Meanings meanings) {
    for (Symbol other : context.symbols.all()) {
      if (!other.equals(name)
          && Objects.requireNonNullElse(other.printName(), other.name())
              .equals(Objects.requireNonNullElse(name.printName(), name.name()))
          && (isFunction ? meanings.isFunction(other.name()) : meanings.isVariable(other.name()))) {
        return "Did you mean "
            + context.printer.brief(other.word())
            + ", which is another package's symbol?";
      }
    }
    return "";
  }

  private static boolean isAboutName(ErrorCode code) {
    return code == ErrorCode.A8 || code == ErrorCode.A9 || code == ErrorCode.A2;
  }

  private static String aboutNameBeforeList(Symbol name) {
    String doublet = "A name before a list is a doublet of LISP 1.5, which --dialect=lisp15 runs.";
    return name.definition() == null
        ? doublet
        : "The function goes inside the brackets: (" + name.name() + " ...).\n  " + doublet;
  }

  /** The question that offers the nearest of {@code candidates}, or else the empty string. */
  public static String didYouMean(String name, Collection<String> candidates) {
    int allowed = name.length() < 3 ? 0 : name.length() < LONG_NAME ? 1 : 2;
    for (int slips = 1; slips <= allowed; slips++) {
      int wanted = slips;
      List<String> near =
          candidates.stream()
              .filter(other -> Math.abs(other.length() - name.length()) <= wanted)
              .filter(other -> Declaration.isListed(other) && slipsBetween(name, other) == wanted)
              .distinct()
              .sorted()
              .limit(MOST_NAMES)
              .toList();
      if (!near.isEmpty()) {
        return "Did you mean " + String.join(" or ", near) + "?";
      }
    }
    return "";
  }

  /** How many characters must be added, dropped, changed or swapped with their neighbour. */
  private static int slipsBetween(String a, String b) {
    int[] twoBack = {};
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[previous.length];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int changed = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(changed, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
