package yal.syntax;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import yal.encoding.Comments;
import yal.encoding.LineDecoder;
import yal.values.Fault;

/**
 * The standard streams. Output is UTF-8, and is flushed at each line, and before input or an error.
 */
public final class Console {
  /** So much of an unfinished line is kept, to be shown again as the prompt of a READ. */
  private static final int LONGEST_PROMPT = 200;

  private final LineDecoder in;
  private final TextSink out;
  private final TextSink err;
  private final Input input = new Input("<stdin>", this::nextLine);

  private @Nullable Terminal terminal;
  private @Nullable Consumer<String> transcript;
  private @Nullable Runnable owed;
  private @Nullable String unread;
  private String prompt = "";
  private String unfinishedLine = "";
  private int column;
  private boolean isLineEndSpare;
  private long lastRead = System.nanoTime();

  /** Of standard input, and of the files that a program reads. Empty if it is to be detected. */
  public final String encoding;

  public Console(
      InputStream in, OutputStream out, OutputStream err, String encoding, Comments comments) {
    this.encoding = encoding;
    this.in = new LineDecoder(in, encoding, comments, this::report);
    this.out = new TextSink(out);
    this.err = new TextSink(err);
  }

  public void attach(Terminal editor) {
    terminal = editor;
  }

  /** From now on, what is read and written is also given to {@code copy}, unless that is null. */
  public void setTranscript(@Nullable Consumer<String> copy) {
    transcript = copy;
  }

  public boolean isTerminal() {
    return terminal != null;
  }

  /** The width to which values are laid out. Without a terminal they take one line. */
  public int width() {
    return terminal == null ? Printer.ONE_LINE : terminal.width() - 1;
  }

  /** Output that has been put off, and must come before anything else is written or read. */
  public void owe(Runnable output) {
    owed = output;
  }

  /** Writes what is owed. */
  public void catchUp() {
    if (owed != null) {
      writeOwed(owed);
    }
  }

  public int column() {
    catchUp();
    return column;
  }

  @TruffleBoundary
  public void write(String given) {
    catchUp();
    String text = isLineEndSpare && given.startsWith("\n") ? given.substring(1) : given;
    isLineEndSpare &= given.isEmpty();
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart > 0 ? 0 : column) + text.length() - lineStart;
    if (terminal != null && column <= LONGEST_PROMPT) {
      unfinishedLine = (lineStart > 0 ? "" : unfinishedLine) + text.substring(lineStart);
    }
    out.write(text, lineStart > 0);
    transcribe(text);
  }

  public void write(char character) {
    if (character == '\n' || terminal != null || transcript != null || owed != null) {
      write(String.valueOf(character));
    } else {
      isLineEndSpare = false;
      column++;
      out.write(character);
    }
  }

  /** Ends the line, in a way that stands for a newline at the start of the next output too. */
  public void endLineSparingly() {
    write("\n");
    isLineEndSpare = true;
  }

  /** Ends the present line, if anything is on it. */
  public void freshLine() {
    if (column() > 0) {
      write("\n");
    }
  }

  public void flush() {
    catchUp();
    out.write("", true);
  }

  /** Writes {@code lines} to standard error, after all that has gone to standard output. */
  @TruffleBoundary
  public void report(String lines) {
    writeError(lines + "\n");
  }

  /** The same for the report of an error, which a terminal may colour. */
  public void reportError(String lines) {
    if (terminal == null) {
      report(lines);
    } else {
      freshLine();
      flush();
      terminal.report(lines);
      transcribe(lines + "\n");
    }
  }

  public void writeError(String text) {
    flush();
    err.write(text, true);
    transcribe(text);
  }

  /**
   * What {@link #input} shows before the first line of a form. Further lines get as many blanks.
   */
  public void setPrompt(String prompt) {
    this.prompt = prompt;
  }

  /** Standard input. */
  public Input input() {
    return input;
  }

  /** Makes {@code line} the next that is read. */
  public void unread(String line) {
    unread = line;
  }

  /** Shows {@code prompt} and returns the next line of input, or null at its end. */
  @TruffleBoundary
  public @Nullable String readLine(String prompt) {
    return read(prompt, false);
  }

  /** The same, but a terminal goes on to further lines until the brackets match. */
  public @Nullable String readForm(String prompt) {
    return read(prompt, true);
  }

  /** Whether a line has come in since {@code nanos}, a reading of {@link System#nanoTime}. */
  public boolean hasReadSince(long nanos) {
    return lastRead - nanos > 0;
  }

  @TruffleBoundary
  private void writeOwed(Runnable output) {
    owed = null;
    output.run();
  }

  /** A transcript that fails is ended, or the report of that would fail too. */
  private void transcribe(String text) {
    Consumer<String> copy = transcript;
    if (copy != null) {
      transcript = null;
      copy.accept(text);
      transcript = copy;
    }
  }

  private @Nullable String nextLine(boolean insideForm) {
    return read(
        insideForm ? " ".repeat(prompt.length()) : prompt, !insideForm && !prompt.isEmpty());
  }

  private @Nullable String read(String shown, boolean isForm) {
    catchUp();
    String line = unread;
    unread = null;
    if (line == null) {
      line = terminal == null ? readPlainly(shown) : edit(terminal, shown, isForm);
      if (transcript != null && line != null) {
        transcribe(shown + line + "\n");
      }
    }
    lastRead = System.nanoTime();
    return line;
  }

  /** The editor draws the whole line, so what the program has put there becomes its prompt. */
  private @Nullable String edit(Terminal editor, String shown, boolean isForm) {
    if (column > Math.min(LONGEST_PROMPT, width())) {
      freshLine();
    }
    String whole = unfinishedLine + shown;
    out.write(column > 0 ? "\r" : "", true);
    column = 0;
    unfinishedLine = "";
    return editor.read(whole, isForm);
  }

  private @Nullable String readPlainly(String shown) {
    out.write(shown, true);
    try {
      return in.next();
    } catch (IOException e) {
      throw Fault.of("cannot read the input: " + e.getMessage());
    }
  }
}
