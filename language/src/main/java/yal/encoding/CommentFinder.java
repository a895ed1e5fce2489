package yal.encoding;

import java.util.function.IntPredicate;

/**
 * Follows a text, a piece at a time, to tell its comments from the rest. One finder serves all the
 * Lisp dialects, so it takes for a comment only what is one in each that could have written it.
 */
final class CommentFinder {
  private static final int NOT_QUOTED = -1;

  private final Comments comments;
  private int closingQuote = NOT_QUOTED;
  private int blockDepth;

  /** Inside the square brackets of an M-expression, a semicolon is a separator. */
  private int squareDepth;

  CommentFinder(Comments comments) {
    this.comments = comments;
  }

  /** Takes the next whole lines, and says whether such a character is in them outside comments. */
  boolean hasOutsideComments(String lines, IntPredicate wanted) {
    boolean found = false;
    for (int at = 0; at < lines.length(); ) {
      int end = endOfComment(lines, at);
      if (end == at) {
        end = Math.min(lines.length(), at + takeCode(lines, at));
        for (int i = at; i < end; i++) {
          found |= wanted.test(lines.charAt(i));
        }
      }
      at = end;
    }
    return found;
  }

  /** How far the comment that is at {@code at} is known to go; {@code at} if none is. */
  private int endOfComment(String text, int at) {
    if (comments == Comments.NONE || closingQuote != NOT_QUOTED) {
      return at;
    }
    if (comments == Comments.LISP && text.startsWith("#|", at)) {
      blockDepth++;
      return at + 2;
    }
    if (blockDepth > 0) {
      boolean closes = text.startsWith("|#", at);
      blockDepth -= closes ? 1 : 0;
      return at + (closes ? 2 : 1);
    }
    int end = at;
    if (text.charAt(at) == (comments == Comments.LISP ? ';' : '%') && squareDepth == 0) {
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
    }
    return end;
  }

  /** Returns how many characters belong together. */
  private int takeCode(String text, int at) {
    char c = text.charAt(at);
    if (comments != Comments.LISP) {
      return 1;
    }
    if (c == '\\') {
      return 2;
    }
    if (closingQuote != NOT_QUOTED) {
      closingQuote = c == closingQuote ? NOT_QUOTED : closingQuote;
    } else if (c == '"' || c == '|') {
      closingQuote = c;
    } else if (text.startsWith("$$", at) && at + 2 < text.length()) {
      closingQuote = text.charAt(at + 2);
      return 3;
    } else {
      squareDepth = Math.max(0, squareDepth + (c == '[' ? 1 : c == ']' ? -1 : 0));
    }
    return 1;
  }
}
