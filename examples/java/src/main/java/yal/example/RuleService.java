package yal.example;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;

/**
 * Evaluates users' rules under limits, from any number of threads. A rule is the text of a Common
 * Lisp function from a hash table of facts to data in the shape of JSON.
 */
public final class RuleService implements AutoCloseable {
  private final Engine engine;
  private final int size;
  private final Limits limits;
  private final Semaphore turns;
  private final ScheduledThreadPoolExecutor watchdog;

  /** The most recently used first. A rule that comes again finds its compiled code here. */
  private final Deque<RuleContext> idle = new ArrayDeque<>();

  /**
   * At most {@code size} rules run at once, and at most as many contexts wait for their next use.
   */
  public RuleService(Engine engine, int size, Limits limits) {
    this.engine = engine;
    this.size = size;
    this.limits = limits;
    turns = new Semaphore(size, true);
    watchdog = new ScheduledThreadPoolExecutor(size);
    watchdog.setRemoveOnCancelPolicy(true);
    warmUp();
  }

  public Object evaluate(String rule, Map<String, ?> facts)
      throws RuleException, InterruptedException {
    turns.acquire();
    try {
      return evaluateIn(take(rule), facts);
    } finally {
      turns.release();
    }
  }

  @Override
  public synchronized void close() {
    watchdog.shutdownNow();
    idle.forEach(RuleContext::close);
    idle.clear();
  }

  /** The JVM's loading of the language must not count against the time of the first rules. */
  private void warmUp() {
    String rule = "(lambda (facts) (loop for n across (gethash \"n\" facts) collect (* n n)))";
    RuleContext context = new RuleContext(engine, rule, limits);
    try {
      context.evaluate(Map.of("n", List.of(1, 2)));
    } finally {
      context.close();
    }
  }

  private Object evaluateIn(RuleContext context, Map<String, ?> facts) throws RuleException {
    // Either the alarm or this thread decides what becomes of the context, and never both.
    AtomicBoolean isDecided = new AtomicBoolean();
    Runnable stop =
        () -> {
          if (isDecided.compareAndSet(false, true)) {
            context.close();
          }
        };
    long millis = limits.time().toMillis();
    Future<?> alarm = watchdog.schedule(stop, millis, TimeUnit.MILLISECONDS);
    try {
      Object result = context.evaluate(facts);
      if (isDecided.compareAndSet(false, true)) {
        giveBack(context);
      }
      return result;
    } catch (PolyglotException | IllegalStateException failure) {
      String message =
          isDecided.get() ? "the rule took longer than " + millis + " ms" : failure.getMessage();
      throw new RuleException(String.valueOf(message), failure);
    } finally {
      alarm.cancel(false);
      // A context in which a rule has failed is not used again.
      stop.run();
    }
  }

  private RuleContext take(String rule) {
    synchronized (this) {
      for (RuleContext context : idle) {
        if (context.rule.equals(rule)) {
          idle.remove(context);
          return context;
        }
      }
    }
    return new RuleContext(engine, rule, limits);
  }

  private synchronized void giveBack(RuleContext context) {
    idle.addFirst(context);
    if (idle.size() > size) {
      idle.removeLast().close();
    }
  }
}
