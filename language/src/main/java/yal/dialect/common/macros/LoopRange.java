package yal.dialect.common.macros;

import static yal.dialect.common.analysis.FormTree.list;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Syntax;
import yal.heap.Word;
import yal.values.Fault;

/** The FROM, TO and BY of a FOR clause that counts, in any order. */
final class LoopRange {
  /** A preposition, and a form for its value. */
  private record Phrase(String word, Syntax value) {}

  private @Nullable Phrase start;
  private @Nullable Phrase limit;
  private @Nullable Phrase step;
  private String upward = "";
  private String downward = "";

  LoopRange(Loop loop) {
    while (parsePhrase(loop)) {
      if (!upward.isEmpty() && !downward.isEmpty()) {
        throw Fault.of("LOOP cannot count both up, by " + upward + ", and down, by " + downward);
      }
    }
    if (start == null && limit == null && step == null) {
      throw loop.words.refusal("IN, ON, ACROSS, =, BEING, FROM, TO or BELOW");
    }
    if (start == null && !downward.isEmpty()) {
      throw Fault.of("LOOP needs a FROM to count " + downward + " a limit");
    }
    long by = step == null ? Word.NIL : step.value.word();
    if (limit != null
        && Word.isNumber(by)
        && loop.expansion.runtime.context.numbers.toDouble(by) <= 0) {
      throw Fault.of(
          "LOOP counts BY a positive number, and not {}: DOWNTO and ABOVE count down", by);
    }
  }

  Object start() {
    return start == null ? 0 : start.value;
  }

  Object next(Syntax variable) {
    return list(downward.isEmpty() ? "+" : "-", variable, step == null ? 1 : step.value);
  }

  /** What ends the loop, if there is a limit. */
  List<Object> tests(Syntax variable) {
    if (limit == null) {
      return List.of();
    }
    String isPast =
        switch (limit.word) {
          case "BELOW" -> ">=";
          case "ABOVE" -> "<=";
          default -> downward.isEmpty() ? ">" : "<";
        };
    return list(Loop.finishIf(list(isPast, variable, limit.value)));
  }

  private boolean parsePhrase(Loop loop) {
    String word = loop.words.peek();
    switch (word) {
      case "FROM", "UPFROM", "DOWNFROM" -> start = phrase(start, loop);
      case "TO", "UPTO", "DOWNTO", "BELOW", "ABOVE" -> limit = phrase(limit, loop);
      case "BY" -> step = phrase(step, loop);
      default -> {
        return false;
      }
    }
    upward = word.startsWith("UP") || word.equals("BELOW") ? word : upward;
    downward = word.startsWith("DOWN") || word.equals("ABOVE") ? word : downward;
    return true;
  }

  private static Phrase phrase(@Nullable Phrase earlier, Loop loop) {
    String word = loop.words.peek();
    if (earlier != null) {
      throw Fault.of("LOOP has both " + earlier.word + " and " + word + " for one variable");
    }
    loop.words.skip();
    return new Phrase(word, loop.once(loop.words.form(), word));
  }
}
