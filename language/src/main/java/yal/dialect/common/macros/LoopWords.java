package yal.dialect.common.macros;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.dialect.common.runtime.Syntax;
import yal.values.Fault;

/** The rest of a LOOP's clauses. Its words are known by their names, so keywords will do too. */
final class LoopWords {
  private final List<Syntax> words;
  private int next;

  LoopWords(List<Syntax> words) {
    this.words = words;
  }

  boolean hasMore() {
    return next < words.size();
  }

  /** The name of the next word, or the empty string if it is no symbol. */
  String peek() {
    return hasMore() ? Forms.bareName(words.get(next)) : "";
  }

  void skip() {
    next++;
  }

  /** Goes past the next word if it has this name. */
  boolean take(String name) {
    boolean isNext = peek().equals(name);
    next += isNext ? 1 : 0;
    return isNext;
  }

  Syntax form() {
    if (!hasMore()) {
      throw Fault.of("LOOP ends where a form should follow");
    }
    return words.get(next++);
  }

  /** The forms up to the next atom. */
  List<Syntax> compoundForms() {
    int first = next;
    while (hasMore() && words.get(next).isCell()) {
      next++;
    }
    return words.subList(first, next);
  }

  /** The type that follows a variable or an accumulation, if one does. */
  @Nullable Syntax type() {
    return switch (peek()) {
      case "OF-TYPE" -> {
        skip();
        yield form();
      }
      case "FIXNUM", "FLOAT", "T", "NIL" -> form();
      default -> null;
    };
  }

  Fault refusal(String wanted) {
    return hasMore()
        ? Fault.of("LOOP has {} where " + wanted + " should be", words.get(next).word())
        : Fault.of("LOOP has nothing where " + wanted + " should be");
  }
}
