package yal.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import yal.encoding.Comments;
import yal.encoding.Decoded;
import yal.launcher.language.DialectChoice;
import yal.launcher.language.Reports;

/** One run of the command: the files, then the forms, then perhaps standard input. */
final class Run {
  private final Context context;
  private final CommandLine commandLine;
  private final DialectChoice dialect;
  private final boolean onTerminal = Boolean.getBoolean("yal.terminal");
  private Consumer<String> errors = System.err::println;
  private int status;
  private boolean exited;

  Run(Context context, CommandLine commandLine) {
    this.context = context;
    this.commandLine = commandLine;
    dialect = commandLine.dialect;
  }

  /** Returns the exit status. */
  int toEnd() {
    if (onTerminal) {
      new ControlC(context.getEngine()).install();
    }
    try {
      if (commandLine.check) {
        return check();
      }
      runFilesAndForms();
      if (commandLine.readsStandardInput() && !exited) {
        listen();
      }
    } catch (IOException unreadable) {
      System.err.println("yal: " + unreadable.getMessage());
      return 2;
    }
    return status;
  }

  static Optional<String> otherLanguageOf(Path file) {
    String name = file.toString();
    return name.endsWith(".js") || name.endsWith(".mjs")
        ? Optional.of("js")
        : Optional.of("python").filter(_ -> name.endsWith(".py"));
  }

  private void runFilesAndForms() throws IOException {
    try {
      for (Path file : commandLine.files) {
        Source.Builder source = sourceOf(file);
        context.eval((otherLanguageOf(file).isPresent() ? source : forEffect(source)).build());
      }
      for (String form : commandLine.forms) {
        context.eval(
            forEffect(Source.newBuilder(dialect.language(), form, "-e")).interactive(true).build());
      }
    } catch (PolyglotException stop) {
      handle(stop);
    }
  }

  private Source.Builder forEffect(Source.Builder source) {
    return source.option(dialect.language() + ".discard-value", "true");
  }

  /** With no file and no form, checks standard input. */
  private int check() throws IOException {
    List<Source.Builder> sources = new ArrayList<>();
    for (Path file : commandLine.files) {
      sources.add(sourceOf(file));
    }
    commandLine.forms.forEach(
        form -> sources.add(Source.newBuilder(dialect.language(), form, "-e")));
    if (sources.isEmpty()) {
      sources.add(sourceOf(Path.of("/dev/stdin")).name("<stdin>"));
    }
    try {
      List<Value> reports = new ArrayList<>();
      for (Source.Builder source : sources) {
        reports.add(
            context.eval(source.mimeType("text/x-" + dialect.language() + "-check").build()));
      }
      String[] findings = reports.getLast().execute().as(String[].class);
      Arrays.stream(findings).forEach(System.out::println);
      return findings.length == 0 ? 0 : 1;
    } catch (PolyglotException stop) {
      System.err.println(stop.isExit() ? "yal: a macro ended the check" : Reports.of(stop));
      return 1;
    }
  }

  private Source.Builder sourceOf(Path file) throws IOException {
    Decoded decoded;
    try {
      // Read here so that a pipe, as in <(command), works as a file does.
      decoded =
          Decoded.of(
              file.toString(), Files.readAllBytes(file), commandLine.encoding(), commentsOf(file));
    } catch (OutOfMemoryError e) {
      throw new IOException(
          file + " is too large for the Java VM's memory; --vm.Xmx gives it more", e);
    }
    if (!decoded.doubt().isEmpty()) {
      System.err.println(decoded.doubt());
    }
    String language = otherLanguageOf(file).orElse(dialect.language());
    Source.Builder builder =
        Files.isRegularFile(file)
            ? Source.newBuilder(language, file.toFile()).content(decoded.program())
            : Source.newBuilder(language, decoded.program(), "");
    return builder.name(file.toString()).cached(false);
  }

  private Comments commentsOf(Path file) {
    if (otherLanguageOf(file).isPresent()) {
      return Comments.NONE;
    }
    return dialect == DialectChoice.HYPER ? Comments.HYPERLISP : Comments.LISP;
  }

  private void listen() throws IOException {
    String type = "application/x-" + dialect.language() + "-listener";
    Value listener =
        context.eval(
            Source.newBuilder(dialect.language(), "", "<stdin>").mimeType(type).buildLiteral());
    if (!onTerminal) {
      repeat(listener, "");
      return;
    }
    System.out.println(dialect.greeting);
    if (Boolean.getBoolean("yal.outputOnTerminal")) {
      try (Editor editor = new Editor(listener, dialect, new ControlC(context.getEngine()))) {
        errors = editor::report;
        repeat(listener, dialect.prompt);
      }
    } else {
      repeat(listener, dialect.prompt);
    }
    status = exited ? status : 0;
  }

  private void repeat(Value listener, String prompt) {
    boolean more = true;
    while (more && !exited) {
      try {
        more = listener.execute(prompt).asBoolean();
      } catch (PolyglotException stop) {
        handle(stop);
      }
    }
  }

  private void handle(PolyglotException stop) {
    exited = stop.isExit();
    status = exited ? stop.getExitStatus() : 1;
    if (!exited) {
      errors.accept(Reports.of(stop));
    }
  }
}
