package yal.syntax;

import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** The characters from {@code start} up to {@code end} of some text. */
public record Span(Text text, int start, int end) {
  private static final int EXCERPT_REACH = 60;
  private static final String CUT = "...";

  public SourceSection section() {
    return text.source().createSection(start, end - start);
  }

  /** Whether only blanks come before this span on its line. */
  public boolean beginsLine() {
    int index = start;
    while (index > 0 && !endsLine(index - 1) && text.characters().charAt(index - 1) <= ' ') {
      index--;
    }
    return index == 0 || endsLine(index - 1);
  }

  /** Whether an opening bracket is the next thing on the line. */
  public boolean isBeforeList() {
    int index = end;
    while (!endsLine(index) && text.characters().charAt(index) <= ' ') {
      index++;
    }
    return !endsLine(index) && text.characters().charAt(index) == '(';
  }

  /** From this span's start to the end of {@code other}, if that is further on in the same text. */
  public Span toEndOf(@Nullable Span other) {
    return other != null && other.text.equals(text) && other.end > end
        ? new Span(text, start, other.end)
        : this;
  }

  /** FILE:LINE:COLUMN. */
  public String place() {

    int column = Character.codePointCount(text.characters(), lineStart(), start) + 1;
    return text.name() + ":" + line() + ":" + column;
  }

  public int line() {
    return text.firstLine() + text.source().getLineNumber(start) - 1;
  }

  /** The line that this span starts on, cut if it is long, and a line with a caret under it. */
  public String excerpt(String indent) {
    CharSequence characters = text.characters();
    int from = Math.max(lineStart(), start - EXCERPT_REACH);
    int to = start;
    while (!endsLine(to) && to < from + 2 * EXCERPT_REACH) {
      to++;
    }
    String before = (from > lineStart() ? CUT : "") + characters.subSequence(from, start);
    String after = characters.subSequence(start, to) + (endsLine(to) ? "" : CUT);
    return indent + before + after + "\n" + indent + before.replaceAll("[^\t]", " ") + "^";
  }

  private int lineStart() {
    int index = start;
    while (index > 0 && !endsLine(index - 1)) {
      index--;
    }
    return index;
  }

  private boolean endsLine(int index) {
    CharSequence characters = text.characters();
    return index == characters.length() || Input.isLineEnd(characters.charAt(index));
  }
}
