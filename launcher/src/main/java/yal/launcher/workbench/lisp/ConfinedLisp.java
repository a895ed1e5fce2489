package yal.launcher.workbench.lisp;

import static java.net.HttpURLConnection.HTTP_CONFLICT;

import java.util.Optional;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;
import yal.host.Engines;
import yal.launcher.workbench.http.Refusal;

/**
 * A context with no files, host or other languages. It runs a program, and then serves the prompt.
 */
public final class ConfinedLisp {
  /** The name of the editor's text in error reports. */
  static final String PROGRAM = "program";

  final Setup setup;
  final RunLimits limits;
  final PageStreams streams = new PageStreams();
  final Context context;

  /** Not shared, since a stepper listens to all the contexts of its engine. */
  private final Engine engine;

  private final Value listener;
  private boolean isRecording;
  private @Nullable PageRun latest;
  private volatile @Nullable String timeline;
  private volatile boolean isDiscarded;

  /** Throws IllegalArgumentException if the language refuses the setup or the limits. */
  public ConfinedLisp(Setup setup, RunLimits limits, boolean isRecorded) {
    this.setup = setup;
    this.limits = limits;
    isRecording = isRecorded;
    String language = setup.dialect().language();
    engine = Engines.create();
    try {
      context =
          Context.newBuilder(language)
              .engine(engine)
              .options(setup.options(limits, isRecorded))
              .allowIO(IOAccess.NONE)
              .allowHostAccess(HostAccess.NONE)
              .allowPolyglotAccess(PolyglotAccess.NONE)
              .allowEnvironmentAccess(EnvironmentAccess.NONE)
              .in(streams.in)
              .out(streams.out)
              .err(streams.err)
              .build();
    } catch (IllegalArgumentException refused) {
      engine.close();
      throw refused;
    }
    String type = "application/x-" + language + "-listener";
    listener = context.eval(Source.newBuilder(language, "", "").mimeType(type).buildLiteral());
  }

  public PageRun runProgram(String text) {
    return start(PROGRAM, text);
  }

  public PageRun runEntry(String text) {
    return start("prompt", text);
  }

  /** Gives a program that is reading a line, or with null the end of its input. */
  public void type(@Nullable String line) {
    if (!streams.type(line)) {
      throw new Refusal(HTTP_CONFLICT, "no program is waiting for input");
    }
  }

  public synchronized void stop() {
    if (latest != null) {
      latest.stop();
    }
  }

  /** The page of the recorded run, once that is over. */
  public Optional<String> timeline() {
    return Optional.ofNullable(timeline);
  }

  /** Whether an entry that was typed under {@code wanted} can be evaluated here. */
  public boolean serves(Setup wanted) {
    return !isDiscarded && setup.equals(wanted);
  }

  /** Returns at once, though closing may have to wait for an operation on a huge integer. */
  public synchronized void discard() {
    if (!isDiscarded) {
      isDiscarded = true;
      stop();
      Thread.ofPlatform().daemon().start(this::close);
    }
  }

  /** Ends the recording, and says whether there was one. */
  synchronized boolean takeTimeline() {
    if (!isRecording || isDiscarded) {
      return false;
    }
    isRecording = false;
    timeline = listener.invokeMember("takePage").asString();
    return true;
  }

  private synchronized PageRun start(String name, String text) {
    if (latest != null && !latest.isOver()) {
      throw new Refusal(HTTP_CONFLICT, "a program is still running");
    }
    Source source =
        Source.newBuilder(setup.dialect().language(), text, name)
            .interactive(true)
            .cached(false)
            .buildLiteral();
    PageRun evaluation = new PageRun(this, source);
    latest = evaluation;
    evaluation.start();
    return evaluation;
  }

  private void close() {
    try {
      context.close(true);
    } catch (PolyglotException _) {
      // A page that nobody took cannot be written, and nobody waits for it.
    } finally {
      engine.close(true);
    }
  }
}
