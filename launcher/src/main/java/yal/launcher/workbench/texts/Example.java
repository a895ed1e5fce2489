package yal.launcher.workbench.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import yal.encoding.Comments;
import yal.encoding.Decoded;
import yal.launcher.language.DialectChoice;

/** A program in the page's menu. Editing it makes a draft, and leaves its file alone. */
public record Example(String group, String name, DialectChoice dialect, String text) {
  private static final Pattern LOAD = Pattern.compile("(?m)^\\(LOAD \"(lib/[\\w.]+)\"\\)\n");

  /** The lessons and the longer programs of the folder {@code examples}. */
  public static List<Example> bundled(Path folder) throws IOException {
    List<Example> examples = new ArrayList<>(allIn("Lessons", folder.resolve("lessons")));
    examples.addAll(allIn("Longer programs", folder));
    return examples;
  }

  /** A file from the command line. With an empty {@code encoding}, that is detected. */
  public static Example given(Path file, DialectChoice dialect, String encoding)
      throws IOException {
    return new Example("Files", nameOf(file), dialect, read(file, dialect, encoding));
  }

  private static List<Example> allIn(String group, Path folder) throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        Optional<DialectChoice> dialect = DialectChoice.of(file);
        if (dialect.isPresent()) {
          examples.add(
              new Example(group, nameOf(file), dialect.get(), withLibraries(file, dialect.get())));
        }
      }
    }
    return examples;
  }

  /** A run has no files, so a library takes the place of its LOAD. */
  private static String withLibraries(Path file, DialectChoice dialect) throws IOException {
    StringBuilder text = new StringBuilder();
    Matcher load = LOAD.matcher(read(file, dialect, ""));
    while (load.find()) {
      Path library = file.resolveSibling(load.group(1));
      if (Files.isRegularFile(library)) {
        load.appendReplacement(text, Matcher.quoteReplacement("\n" + read(library, dialect, "")));
      }
    }
    return load.appendTail(text).toString();
  }

  private static String read(Path file, DialectChoice dialect, String encoding) throws IOException {
    Comments comments = dialect == DialectChoice.HYPER ? Comments.HYPERLISP : Comments.LISP;
    Decoded decoded = Decoded.of(file.toString(), Files.readAllBytes(file), encoding, comments);
    if (!decoded.doubt().isEmpty()) {
      System.err.println(decoded.doubt());
    }
    return decoded.program();
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString();
  }
}
