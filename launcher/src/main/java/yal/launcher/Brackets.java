package yal.launcher;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import yal.launcher.language.DialectChoice;

/** Which brackets of an entry match, for the highlighter. */
final class Brackets {
  private final Map<Integer, Integer> partners = new HashMap<>();
  private final ArrayDeque<Integer> open = new ArrayDeque<>();
  private final String text;
  private final DialectChoice dialect;

  Brackets(String text, DialectChoice dialect) {
    this.text = text;
    this.dialect = dialect;
    for (int at = 0; at < text.length(); ) {
      at = take(at);
    }
  }

  /** Where the bracket is that matches the one at {@code index}, or -1. */
  int partnerOf(int index) {
    return partners.getOrDefault(index, -1);
  }

  /** Returns where the next thing starts. */
  private int take(int at) {
    char c = text.charAt(at);
    boolean isLisp = dialect == DialectChoice.YAL || dialect == DialectChoice.COMMON;
    if (isLisp ? c == ';' : dialect == DialectChoice.HYPER && c == '%') {
      return text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
    }
    if (dialect == DialectChoice.COMMON && (c == '\\' || text.startsWith("#|", at))) {
      return c == '\\' ? at + 2 : afterComment(at);
    }
    if (isLisp && (c == '"' || c == '|')) {
      return after(String.valueOf(c), at + 1);
    }
    if (dialect != DialectChoice.HYPER
        && !isLisp
        && text.startsWith("$$", at)
        && at + 2 < text.length()) {
      return after(text.substring(at + 2, at + 3), at + 3);
    }
    boolean hasSquare = dialect != DialectChoice.COMMON;
    if (c == '(' || (c == '[' && hasSquare)) {
      open.push(at);
    } else if (c == ')' || (c == ']' && hasSquare)) {
      close(at, c == ']' && dialect == DialectChoice.YAL);
    }
    return at + 1;
  }

  /** YAL's ] closes all up to a [. */
  private void close(int at, boolean isSuper) {
    for (boolean more = true; more && !open.isEmpty(); ) {
      int opening = open.pop();
      partners.put(at, opening);
      partners.put(opening, at);
      more = isSuper && text.charAt(opening) != '[';
    }
  }

  private int afterComment(int start) {
    int at = start + 2;
    for (int depth = 1; depth > 0 && at < text.length(); ) {
      int change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return at;
  }

  private int after(String ending, int from) {
    for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.startsWith(ending, at)) {
        return at + ending.length();
      }
    }

    return text.length();
  }
}
