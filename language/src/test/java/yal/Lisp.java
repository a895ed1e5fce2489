package yal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;

/** A context whose output a test can read. Options are written {@code name=value}. */
public final class Lisp implements AutoCloseable {
  public static final Path ROOT = Path.of(System.getProperty("yal.root", ".."));

  /** Compiles each function after a few calls, on the spot, and fails if that goes wrong. */
  public static final List<String> EAGERLY_COMPILED =
      List.of(
          "engine.BackgroundCompilation=false",
          "engine.MultiTier=false",
          "engine.SingleTierCompilationThreshold=10",
          "engine.OSRCompilationThreshold=100",
          "compiler.InliningExpansionBudget=1000",
          "compiler.InliningInliningBudget=1000",
          "compiler.TreatPerformanceWarningsAsErrors=call,instanceof,store",
          "engine.CompilationFailureAction=Throw");

  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Context context;
  private final String language;

  public Lisp(String... options) {
    this("", List.of(options));
  }

  public Lisp(String input, List<String> options) {
    this("yal", input.getBytes(UTF_8), IOAccess.ALL, options);
  }

  Lisp(String language, byte[] input, IOAccess files, List<String> options) {
    this.language = language;
    Context.Builder builder =
        Context.newBuilder(language)
            .allowExperimentalOptions(true)
            .allowIO(files)
            .in(new ByteArrayInputStream(input))
            .out(output)
            .err(output)
            .logHandler(log);
    for (String option : options) {
      String[] parts = option.split("=", 2);
      builder.option(parts[0].contains(".") ? parts[0] : language + "." + parts[0], parts[1]);
    }
    context = builder.build();
  }

  public static Lisp hyperlisp(String input, String... options) {
    return new Lisp("hyperlisp", input.getBytes(UTF_8), IOAccess.ALL, List.of(options));
  }

  static Lisp withoutFiles(String... options) {
    return new Lisp("yal", new byte[0], IOAccess.NONE, List.of(options));
  }

  /** What piping {@code input} through the top level prints, error reports included. */
  public static String transcript(String input, List<String> options) {
    try (Lisp lisp = new Lisp(input, options)) {
      return lisp.listen();
    }
  }

  /** The transcript of this context's input. */
  public String listen() {
    Source source =
        Source.newBuilder(language, "", "")
            .mimeType("application/x-" + language + "-listener")
            .buildLiteral();
    Value listener = context.eval(source);
    boolean more = true;
    while (more) {
      try {
        more = listener.execute().asBoolean();
      } catch (PolyglotException e) {
        output.writeBytes((report(e) + "\n").getBytes(UTF_8));
      }
    }
    return takeOutput();
  }

  public Engine engine() {
    return context.getEngine();
  }

  /** Everything that the forms print, their values included, up to the first error's message. */
  public String run(String forms) {
    try {
      context.eval(Source.newBuilder(language, forms, "test").interactive(true).buildLiteral());
      return takeOutput().strip();
    } catch (PolyglotException e) {
      report(e);
      return (takeOutput() + e.getMessage()).strip();
    }
  }

  /** What {@code --check} finds in a file of that text. */
  List<String> check(String text) {
    Source source =
        Source.newBuilder(language, text, "test")
            .mimeType("text/x-" + language + "-check")
            .buildLiteral();
    return List.of(context.eval(source).execute().as(String[].class));
  }

  /** Whether the prompt would run the entry, and not wait for more. */
  boolean isComplete(String entry) {
    Source source =
        Source.newBuilder(language, "", "")
            .mimeType("application/x-" + language + "-listener")
            .buildLiteral();
    return context.eval(source).invokeMember("isComplete", entry).asBoolean();
  }

  /**
   * A context of the dialect yal, common, lisp15, mexpr or hyper, which collects at every
   * allocation.
   */
  static Lisp ofDialect(String dialect, String input) {
    return switch (dialect) {
      case "hyper" -> hyperlisp(input, "gc-stress=true");
      case "mexpr" -> new Lisp(input, List.of("dialect=lisp15", "mexpr=true", "gc-stress=true"));
      default -> new Lisp(input, List.of("dialect=" + dialect, "gc-stress=true"));
    };
  }

  void load(Path file) throws IOException {
    context.eval(Source.newBuilder(language, file.toFile()).build());
  }

  /** Runs the forms, and interrupts them if they are not done in time. */
  void runFor(Duration patience, String forms) {
    CountDownLatch done = new CountDownLatch(1);
    CompletableFuture<Void> watchdog =
        CompletableFuture.runAsync(
            () -> {
              try {
                while (!done.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                  context.interrupt(Duration.ofSeconds(10));
                }
              } catch (InterruptedException | TimeoutException e) {
                throw new IllegalStateException(forms + " could not be interrupted", e);
              }
            });
    try {
      run(forms);
    } catch (PolyglotException e) {
      if (!e.isInterrupted()) {
        throw e;
      }
    } finally {
      done.countDown();
      watchdog.join();
    }
  }

  /** The last line that {@link #run} gives. */
  public String value(String forms) {
    String printed = run(forms);
    return printed.substring(printed.lastIndexOf('\n') + 1);
  }

  public String takeOutput() {
    String text = output.toString(UTF_8);
    output.reset();
    return text;
  }

  /** What the engine has logged. */
  public String log() {
    return log.toString(UTF_8);
  }

  @Override
  public void close() {
    context.close();
  }

  private static String report(PolyglotException e) {
    if (e.isInternalError() || e.getGuestObject() == null) {
      throw e;
    }
    return e.getGuestObject().toString();
  }
}
