package yal.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;
import yal.launcher.language.DialectChoice;

/** The line editor in front of a listener, on JLine. */
final class Editor implements AutoCloseable {
  private static final int USUAL_WIDTH = 80;

  private final Terminal terminal;
  private final WideDisplay.Reader reader;
  private final EntryParser parser;
  private final Value listener;
  private final boolean hasColour;

  Editor(Value listener, DialectChoice dialect, Runnable onControlC) throws IOException {
    this.listener = listener;
    // JLine's questions to the terminal would swallow what has been typed ahead.
    terminal =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .type(terminalType())
            .provider("ffm")
            .graphemeCluster(false)
            .encoding(StandardCharsets.UTF_8)
            .build();
    terminal.handle(Terminal.Signal.INT, _ -> onControlC.run());
    hasColour = System.getenv().getOrDefault("NO_COLOR", "").isEmpty() && !isDumb();
    if (isDumb()) {
      // JLine leaves the signals of such a terminal alone.
      Signal.handle(new Signal("INT"), _ -> terminal.raise(Terminal.Signal.INT));
    }
    parser = new EntryParser(entry -> listener.invokeMember("isComplete", entry).asBoolean());
    reader = new WideDisplay.Reader(terminal);
    reader.setParser(parser);
    reader.setCompleter((_, line, candidates) -> complete(line, dialect, candidates));
    reader.setHighlighter((_, text) -> highlighted(text, dialect));
    reader
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, true)
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P ")
        .variable(LineReader.BLINK_MATCHING_PAREN, !hasColour)
        .variable(LineReader.HISTORY_SIZE, Integer.MAX_VALUE);
    HistoryFile history = new HistoryFile();
    reader.setHistory(history);
    history.attach(reader);
    history.open();
    if (!hasColour) {
      for (String part : List.of("STARTING", "DESCRIPTION", "GROUP", "SELECTION", "BACKGROUND")) {
        reader.setVariable("COMPLETION_STYLE_" + part, "default");
        reader.setVariable("COMPLETION_STYLE_LIST_" + part, "default");
      }
    }
    ProxyExecutable read = arguments -> read(arguments[0].asString(), arguments[1].asBoolean());
    ProxyExecutable report =
        arguments -> {
          report(arguments[0].asString());
          return true;
        };
    ProxyExecutable width =
        _ -> terminal.getSize().getColumns() > 0 ? terminal.getSize().getColumns() : USUAL_WIDTH;
    listener.putMember(
        "editor", ProxyObject.fromMap(Map.of("read", read, "report", report, "width", width)));
  }

  /** The first line, which has the message, stands out. */
  void report(String lines) {
    boolean isSeen = hasColour && Boolean.getBoolean("yal.errorsOnTerminal");
    System.err.println(isSeen ? lines.replaceFirst(".*", "\033[31m$0\033[0m") : lines);
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /** A terminal that this machine has no description of is nearly always a newer xterm. */
  private static String terminalType() {
    String type = System.getenv().getOrDefault("TERM", "");
    if (type.isEmpty() || type.startsWith(Terminal.TYPE_DUMB)) {
      return Terminal.TYPE_DUMB;
    }
    try {
      InfoCmp.getInfoCmp(type);
      return type;
    } catch (IOException | InterruptedException unknown) {
      return "xterm";
    }
  }

  private boolean isDumb() {
    return terminal.getType().startsWith(Terminal.TYPE_DUMB);
  }

  /** A string, null at the end of the input, or false if Ctrl-C has stopped a program's reading. */
  private @Nullable Object read(String prompt, boolean isForm) {
    parser.waitsForForm = isForm;
    parser.isAccepted = false;
    reader.setVariable(LineReader.DISABLE_HISTORY, !isForm);
    try {
      return reader.readLine(prompt.replace("%", "%%"));
    } catch (UserInterruptException e) {
      if (isDumb()) {
        System.out.println();
      }
      return isForm ? "" : false;
    } catch (EndOfFileException e) {
      return null;
    }
  }

  private void complete(ParsedLine line, DialectChoice dialect, List<Candidate> candidates) {
    boolean inSmallLetters =
        dialect != DialectChoice.HYPER && line.word().chars().anyMatch(Character::isLowerCase);
    for (String name : listener.getMember("names").as(String[].class)) {
      String spelling = inSmallLetters ? name.toLowerCase(Locale.ROOT) : name;
      if (spelling.startsWith(line.word())) {
        candidates.add(new Candidate(spelling, spelling, null, null, null, null, false));
      }
    }
  }

  /** Marks the bracket before the cursor, or else the one under it, and its partner. */
  private AttributedString highlighted(String text, DialectChoice dialect) {
    Brackets brackets = new Brackets(text, dialect);
    int cursor = reader.getBuffer().upToCursor().length();
    int own = brackets.partnerOf(cursor - 1) >= 0 ? cursor - 1 : cursor;
    int partner = hasColour && !parser.isAccepted ? brackets.partnerOf(own) : -1;
    AttributedStringBuilder shown = new AttributedStringBuilder().tabs(4);
    for (int i = 0; i < text.length(); i++) {
      boolean isMarked = partner >= 0 && (i == own || i == partner);
      shown
          .style(
              isMarked
                  ? AttributedStyle.BOLD.foreground(AttributedStyle.CYAN)
                  : AttributedStyle.DEFAULT)
          .append(text.charAt(i));
    }
    return shown.toAttributedString();
  }
}
