package yal.tools.step;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import yal.values.Symbol;

/**
 * An expression as it was written, with each object spelled out wherever it occurs.
 *
 * @param symbols those in the text, and in the parts of it that are left out
 */
record StepText(
    Shown text,
    @Nullable Shown marked,
    Map<Binding, String> suffixes,
    Set<Symbol> symbols,
    Step.Line line) {
  StepText(Shown text, @Nullable Shown marked, Map<Binding, String> suffixes, Set<Symbol> symbols) {
    this(text, marked, suffixes, symbols, text.line(marked, suffixes));
  }

  static StepText of(String message) {
    return new StepText(Shown.text(message), null, Map.of(), Set.of());
  }

  boolean isElided() {
    return line.text().contains(Shown.ELLIPSIS);
  }

  StepText unmarked() {
    return new StepText(text, null, suffixes, symbols);
  }
}
