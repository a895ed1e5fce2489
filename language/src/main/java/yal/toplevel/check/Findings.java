package yal.toplevel.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import yal.nodes.errors.LispError;
import yal.syntax.ReadException;
import yal.syntax.Span;
import yal.syntax.Text;
import yal.syntax.advice.BracketAdvice;
import yal.syntax.advice.Proofreader;
import yal.values.ErrorCode;

/** The mistakes that a check has found: at most one for a place, in the order of the text. */
public final class Findings {
  private final Proofreader proofreader;
  private final Map<Text, SortedMap<Integer, String>> lines = new LinkedHashMap<>();
  private boolean isCutShort;

  public Findings(Proofreader proofreader) {
    this.proofreader = proofreader;
  }

  /** Gives a text its turn in the listing. */
  public void begin(Text text) {
    lines.computeIfAbsent(text, _ -> new TreeMap<>());
  }

  public void add(Span place, ErrorCode code, String problem, List<String> advice) {
    String line =
        place.place()
            + ": "
            + LispError.headline(code, problem)
            + (advice.isEmpty() ? "" : ". " + String.join(" ", advice));
    lines
        .computeIfAbsent(place.text(), _ -> new TreeMap<>())
        .putIfAbsent(place.start(), line.replaceAll("\\s*\\R\\s*", " "));
  }

  /**
   * An editor is sent to where the bracket is probably wrong, and not to where that came to light.
   */
  public void add(ReadException mistake) {
    BracketAdvice advice = proofreader.brackets(mistake.span());
    isCutShort |= mistake.code() != ErrorCode.R1 || (advice != null && advice.missing() > 0);
    if (advice == null) {
      add(mistake.span(), mistake.code(), mistake.problem(), List.of());
    } else {
      add(
          advice.place(),
          mistake.code(),
          mistake.problem() + " (line " + mistake.span().line() + ")",
          List.of(advice.sentence()));
    }
  }

  /** Whether some text could not be read, which may have had definitions. */
  public boolean isCutShort() {
    return isCutShort;
  }

  public List<String> lines() {
    return lines.values().stream().flatMap(ofText -> ofText.values().stream()).toList();
  }
}
