package yal.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.reader.impl.history.DefaultHistory;

/**
 * The history, in JLine's format: a line for each entry, with its time. The file is only ever added
 * to, and not even that unless it holds a history. JLine itself rewrites what it cannot parse.
 */
final class HistoryFile extends DefaultHistory {
  private static final Pattern ENTRY = Pattern.compile("([0-9]{10,18}):(.*)", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final long MOST_BYTES = 64 << 20;

  private final Path path;
  private boolean isSaved;
  private boolean lacksLineEnd;

  HistoryFile() {
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    path = Path.of(System.getenv().getOrDefault("YAL_HISTORY", home + "/.yal_history"));
  }

  /** Reads the entries, and says in one line what is amiss, if anything is. */
  void open() {
    if (path.toString().isEmpty() || path.equals(Path.of("/dev/null"))) {
      return;
    }
    try {
      if (!Files.exists(path)) {
        Path folder = path.toAbsolutePath().resolveSibling("");
        isSaved = true;
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
          giveUp("cannot be written");
        }
      } else if (!Files.isRegularFile(path) || Files.size(path) > MOST_BYTES) {
        giveUp("is not a history file");
      } else {
        take(new String(Files.readAllBytes(path), StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      giveUp("cannot be read");
    }
  }

  @Override
  public void add(Instant time, String line) {
    int before = size();
    super.add(time, line);
    if (isSaved && size() > before) {
      String escaped = get(last()).replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
      append((lacksLineEnd ? "\n" : "") + time.toEpochMilli() + ":" + escaped + "\n");
      lacksLineEnd = false;
    }
  }

  private void take(String text) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    List<Matcher> entries = lines.stream().map(ENTRY::matcher).filter(Matcher::matches).toList();
    int others = lines.size() - entries.size();
    if (others > entries.size()) {
      giveUp("is not a history file");
      return;
    }
    for (Matcher entry : entries) {
      internalAdd(Instant.ofEpochMilli(Long.parseLong(entry.group(1))), unescaped(entry.group(2)));
    }
    lacksLineEnd = !text.isEmpty() && !text.endsWith("\n");
    isSaved = true;
    if (!Files.isWritable(path)) {
      giveUp("cannot be written");
    } else if (others > 0) {
      System.err.println(
          "yal: " + path + ": lines that are not entries were passed over: " + others);
    }
  }

  private void append(String text) {
    try {
      if (!Files.exists(path)) {
        create();
      }
      Files.write(path, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.APPEND);
    } catch (IOException e) {
      // The cursor is still at the end of the entry.
      System.err.println();
      giveUp("cannot be written");
    }
  }

  private void create() throws IOException {
    Files.write(path, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    }
  }

  private void giveUp(String problem) {
    isSaved = false;
    System.err.println("yal: " + path + " " + problem + ", so the history is not saved");
  }

  private static String unescaped(String line) {
    return ESCAPE
        .matcher(line)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  default -> "$1";
                });
  }
}
