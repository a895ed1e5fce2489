package yal.nodes.interrupts;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.Source;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time into a context. A thread keeps the lock while Lisp calls another
 * language, since its frames are still on the one value stack.
 */
public final class ContextLock {
  private static final String PYTHON = "python";

  /** What is done while the lock is held. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final Env env;

  /** A function of Python's that calls its argument. Two threads may both make it. */
  private volatile @Nullable Object pythonCaller;

  public ContextLock(Env env) {
    this.env = env;
  }

  /** An interrupt or a cancellation ends the wait. */
  @TruffleBoundary
  public <T, E extends Exception> T holding(Work<T, E> work) throws E {
    int holds = lock.getHoldCount();
    try {
      if (!lock.tryLock()) {
        await();
      }
      return work.run();
    } finally {
      if (lock.getHoldCount() > holds) {
        lock.unlock();
      }
    }
  }

  /**
   * Python keeps its own lock while it reads a list of ours, and the thread in Lisp may need that
   * for a callback. It does let go during a call, so a thread of Python's waits inside one.
   */
  private void await() {
    if (CallingLanguages.innermost(PYTHON::equals) == null
        || !env.getPublicLanguages().containsKey(PYTHON)) {
      block(lock);
      return;
    }
    try {
      InteropLibrary.getUncached().execute(pythonCaller(), new Waiting(lock));
    } catch (InteropException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }

  private Object pythonCaller() {
    Object caller = pythonCaller;
    if (caller == null) {
      Source text =
          Source.newBuilder(PYTHON, "lambda wait: wait()", "<wait>").internal(true).build();
      caller = env.parsePublic(text).call();
      pythonCaller = caller;
    }
    return caller;
  }

  private static void block(ReentrantLock lock) {
    TruffleSafepoint.setBlockedThreadInterruptible(null, ReentrantLock::lockInterruptibly, lock);
  }

  @ExportLibrary(InteropLibrary.class)
  static final class Waiting implements TruffleObject {
    private final ReentrantLock lock;

    Waiting(ReentrantLock lock) {
      this.lock = lock;
    }

    @ExportMessage
    boolean isExecutable() {
      return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object execute(@SuppressWarnings("unused") Object[] arguments) {
      block(lock);
      return true;
    }
  }
}
