package yal;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.ThreadsListener;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import yal.nodes.YalContext;
import yal.toplevel.Abort;
import yal.toplevel.Pause;

/**
 * Pauses a running program, from any thread. The service says false if the last request has not
 * been answered yet.
 */
@TruffleInstrument.Registration(id = "yal-pause", name = "Pause", services = BooleanSupplier.class)
public final class PauseInstrument extends TruffleInstrument {
  private final AtomicBoolean pending = new AtomicBoolean();

  @Override
  protected void onCreate(Env env) {
    BooleanSupplier service = () -> pending.compareAndSet(false, true) && request(env);
    env.registerService(service);
  }

  private boolean request(Env env) {
    long askedAt = System.nanoTime();
    ThreadLocalAction pause =
        new ThreadLocalAction(true, false) {
          @Override
          protected void perform(Access access) {
            try {
              YalContext context = YalLanguage.current();
              if (context == null) {
                throw Abort.ofRun();
              }
              // What was typed at a prompt is not meant for the form that came after it.
              if (!context.console.hasReadSince(askedAt)) {
                Pause.at(access.getLocation(), context);
              }
            } finally {
              pending.set(false);
            }
          }
        };
    ThreadsListener eachThread =
        new ThreadsListener() {
          @Override
          @SuppressWarnings(
              "FutureReturnValueIgnored") // What the action throws ends the evaluation.
          public void onThreadInitialized(TruffleContext context, Thread thread) {
            env.submitThreadLocal(context, new Thread[] {thread}, pause);
          }

          @Override
          public void onThreadDisposed(TruffleContext context, Thread thread) {}
        };
    env.getInstrumenter().attachThreadsListener(eachThread, true).dispose();
    return true;
  }
}
