package yal.syntax;

import com.oracle.truffle.api.source.Source;
import org.jspecify.annotations.Nullable;
import yal.values.Fault;

/** The characters that a reader takes: a whole source, or lines that are fetched when needed. */
public final class Input {
  public static final int END = -1;

  private static final int LONGEST_KEPT = 1 << 14;

  /** A stream of lines. */
  public interface Lines {
    /**
     * The next line without its ending, or null when there is none.
     *
     * @param insideForm whether a form has been begun, which a prompt may want to show
     */
    @Nullable String next(boolean insideForm);
  }

  /** A text that is copied only as far as it is read. */
  public interface Pieces {
    /** Adds some more characters to {@code text}, and says whether there were any. */
    boolean appendTo(StringBuilder text);

    /** Called when every character that has been added has been taken. */
    default void allTaken() {}
  }

  private final @Nullable Lines lines;
  private @Nullable Pieces pieces;
  private StringBuilder fetched = new StringBuilder();
  private Text text;
  private int offset;
  private int linesFetched;
  private boolean insideForm;
  private boolean isFormHeld;
  private boolean ended;

  public Input(Source source) {
    lines = null;
    text = new Text(source);
  }

  /** Reads a text from its start once more. */
  public Input(Text text) {
    lines = null;
    this.text = text;
  }

  public Input(String name, String characters) {
    lines = null;
    text = new Text(name, 1, characters);
  }

  public Input(String name, Lines lines) {
    this.lines = lines;
    text = new Text(name, 1, fetched);
  }

  public static Input ofPieces(String name, Pieces pieces) {
    Input input = new Input(name, "");
    input.text = new Text(name, 1, input.fetched);
    input.pieces = pieces;
    return input;
  }

  public static boolean isLineEnd(int character) {
    return character == '\n' || character == '\r';
  }

  /** Between forms a stream starts a new text, so that the old one can be freed. */
  public void setInsideForm(boolean insideForm) {
    this.insideForm = insideForm || isFormHeld;
  }

  /** While a reader macro runs, all that it takes is inside a form. Gives the former setting. */
  public boolean holdForm(boolean holds) {
    boolean held = isFormHeld;
    isFormHeld = holds;
    return held;
  }

  /** The next character, or {@link #END}. */
  public int peek() {
    int next = peekAhead(0);
    return next == END && fetchLine() ? peekAhead(0) : next;
  }

  /** Looks further along the present line. */
  public int peekAhead(int distance) {
    CharSequence characters = text.characters();
    while (offset + distance >= characters.length()) {
      if (pieces == null || !pieces.appendTo(fetched)) {
        return END;
      }
    }
    return characters.charAt(offset + distance);
  }

  /** Looks further along, and waits for more lines if it must. For use inside a form. */
  public int peekAcrossLines(int distance) {
    int next = peekAhead(distance);
    return next == END && fetchLine() ? peekAhead(distance) : next;
  }

  /** Takes the characters up to the next newline, or to the end. */
  public String takeRestOfLine() {
    int start = offset;
    for (int next = peekAhead(0); next != END && next != '\n'; next = peekAhead(0)) {
      skip(1);
    }
    CharSequence characters = text.characters();
    return characters.subSequence(start, offset).toString();
  }

  /** The whole of the next character, which must be there. */
  public int peekCodePoint() {
    return Character.codePointAt(text.characters(), offset);
  }

  /** Whether a program starts here with a #! line, which is for the operating system. */
  public boolean isAtInterpreterLine() {
    return peek() == '#' && offset == 0 && linesFetched <= 1 && peekAhead(1) == '!';
  }

  /** Whether the last character that was taken is one of {@code characters}. */
  public boolean follows(String characters) {
    return offset > 0 && characters.indexOf(text.characters().charAt(offset - 1)) >= 0;
  }

  /** How many whole characters of the present text have been taken. */
  public int position() {
    return Character.codePointCount(text.characters(), 0, offset);
  }

  public void skip(int count) {
    offset += count;
    if (pieces != null && offset == fetched.length()) {
      pieces.allTaken();
    }
  }

  /** Removes the pieces that have been looked at and not taken, and gives them. */
  public String dropAhead() {
    String ahead = fetched.substring(offset);
    fetched.setLength(offset);
    if (offset > LONGEST_KEPT && !isFormHeld) {
      fetched = new StringBuilder();
      text = new Text(text.name(), 1, fetched);
      offset = 0;
    }
    return ahead;
  }

  public int offset() {
    return offset;
  }

  public Span spanFrom(int start) {
    return new Span(text, start, offset);
  }

  private boolean fetchLine() {
    if (lines == null || ended) {
      return false;
    }
    String line;
    try {
      line = lines.next(insideForm);
    } catch (Fault unreadable) {
      // A stream that fails is not asked again and again.
      ended = true;
      throw unreadable;
    }
    if (line == null) {
      ended = true;
      return false;
    }
    // An indented line may belong to the form before it, which advice on brackets then needs.
    boolean isIndented = line.startsWith(" ") || line.startsWith("\t");
    if (!insideForm && !(isIndented && fetched.length() < LONGEST_KEPT)) {
      fetched = new StringBuilder();
      text = new Text(text.name(), linesFetched + 1, fetched);
      offset = 0;
    }
    fetched.append(line).append('\n');
    // A terminal's editor gives several lines at once.
    linesFetched += line.indexOf('\n') < 0 ? 1 : line.split("\n", -1).length;
    return true;
  }
}
