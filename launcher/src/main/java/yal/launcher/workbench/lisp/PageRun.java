package yal.launcher.workbench.lisp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import yal.launcher.workbench.http.Message;

/** One run or one entry. One thread evaluates it, and a second holds the first to the limits. */
public final class PageRun {
  /** The last message of each evaluation. */
  public static final Message DONE = Message.of("done");

  /** Only address space: a page is used when a recursion reaches it. */
  private static final long STACK_BYTES = 1L << 30;

  private static final Duration TICK = Duration.ofMillis(20);

  /** A program that has not stopped after so long loses its context. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final ConfinedLisp lisp;
  private final Source source;
  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private final AtomicReference<@Nullable String> whyStopped = new AtomicReference<>();
  private volatile @Nullable Message failure;
  private volatile boolean isOver;

  PageRun(ConfinedLisp lisp, Source source) {
    this.lisp = lisp;
    this.source = source;
  }

  /** What has happened since the last call. Waits up to a second for something to happen. */
  public List<Message> news() throws InterruptedException {
    List<Message> news = new ArrayList<>();
    Message first = messages.poll(1, TimeUnit.SECONDS);
    if (first != null) {
      news.add(first);
      messages.drainTo(news);
    }
    return news;
  }

  public void stop() {
    stop("Stopped.");
  }

  boolean isOver() {
    return isOver;
  }

  void start() {
    lisp.streams.connect(messages::add);
    Thread.ofPlatform().daemon().name("yal-watch").start(this::supervise);
  }

  private void stop(String why) {
    whyStopped.compareAndSet(null, why);
  }

  private void evaluate() {
    try {
      try {
        lisp.context.eval(source);
      } catch (PolyglotException end) {
        failure = Failures.describe(end);
      }
    } catch (PolyglotException | IllegalStateException cutShort) {
      // The report is made by the context, which may be stopped or closed meanwhile.
      stop();
    }
  }

  private void supervise() {
    try {
      Thread worker =
          Thread.ofPlatform().daemon().name("yal").stackSize(STACK_BYTES).start(this::evaluate);
      watch(worker);
      String why = whyStopped.get();
      if (why != null) {
        messages.add(
            Message.of(
                "stopped",
                halt(worker) ? why : why + " It would not give way, so its definitions are gone."));
      } else if (failure != null) {
        messages.add(failure);
      }
      if (lisp.takeTimeline()) {
        messages.add(Message.of("timeline"));
      }
    } catch (InterruptedException | RuntimeException | OutOfMemoryError fault) {
      lisp.discard();
      messages.add(Message.of("error", "yal: internal error: " + fault));
    } finally {
      isOver = true;
      messages.add(DONE);
    }
  }

  /** Returns when the worker has ended, or is to be stopped. */
  private void watch(Thread worker) throws InterruptedException {
    long nanosLeft = TimeUnit.SECONDS.toNanos(lisp.limits.seconds());
    for (boolean hasEnded = false; !hasEnded && whyStopped.get() == null; ) {
      long before = System.nanoTime();
      hasEnded = worker.join(TICK);
      nanosLeft -= lisp.streams.isReading() ? 0 : System.nanoTime() - before;
      if (lisp.streams.isOverflowing()) {
        stop(
            String.format(
                Locale.ROOT,
                "Stopped at the limit of %,d bytes of output.",
                RunLimits.OUTPUT_BYTES));
      } else if (nanosLeft < 0 && !hasEnded) {
        stop("Stopped at the time limit of " + lisp.limits.seconds() + " s.");
      }
    }
  }

  /** Says whether the context has survived. */
  private boolean halt(Thread worker) throws InterruptedException {
    lisp.streams.shutInput();
    try {
      // An interrupt is lost on a worker that has not entered the context yet.
      while (worker.isAlive()) {
        lisp.context.interrupt(PATIENCE);
        worker.join(TICK);
      }
      return true;
    } catch (TimeoutException | PolyglotException | IllegalStateException stubborn) {
      lisp.discard();
      return false;
    }
  }
}
