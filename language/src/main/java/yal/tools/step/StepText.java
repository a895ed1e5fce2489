package yal.tools.step;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.values.Symbol;

/**
 * An expression as it was written, with each object spelled out wherever it occurs.
 *
 * @param symbols those in the text, and in the parts of it that are left out
 * @param isTrue false if no choice of names gives the text the expression's meaning
 */
record StepText(
    Shown text,
    @Nullable Shown marked,
    Map<Binding, String> suffixes,
    Set<Symbol> symbols,
    boolean isTrue,
    Step.Line line) {
  StepText(
      Shown text,
      @Nullable Shown marked,
      Map<Binding, String> suffixes,
      Set<Symbol> symbols,
      boolean isTrue) {
    this(text, marked, suffixes, symbols, isTrue, text.line(marked, suffixes));
  }

  static StepText of(String message) {
    return new StepText(Shown.text(message), null, Map.of(), Set.of(), true);
  }

  boolean isElided() {
    return line.text().contains(Shown.ELLIPSIS);
  }

  StepText unmarked() {
    return new StepText(text, null, suffixes, symbols, isTrue);
  }
}
