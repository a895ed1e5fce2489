package yal.launcher;

import java.util.List;
import java.util.function.Predicate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine whether an entry is complete, and which word is to be completed. */
final class EntryParser implements Parser {
  private static final String DELIMITERS = "()[]'`,;\"#";

  boolean waitsForForm;

  /** Whether Enter has ended the entry, which is then drawn once more. */
  boolean isAccepted;

  private final Predicate<String> isComplete;

  EntryParser(Predicate<String> isComplete) {
    this.isComplete = isComplete;
  }

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && waitsForForm && !isComplete.test(line)) {
      throw new EOFError(-1, -1, "the entry is not complete", "");
    }
    isAccepted = context == ParseContext.ACCEPT_LINE;
    int start = cursor;
    while (start > 0
        && !Character.isWhitespace(line.charAt(start - 1))
        && DELIMITERS.indexOf(line.charAt(start - 1)) < 0) {
      start--;
    }
    return new Entry(line, cursor, line.substring(start, cursor));
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  private record Entry(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
