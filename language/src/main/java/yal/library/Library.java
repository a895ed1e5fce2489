package yal.library;

import com.oracle.truffle.api.TruffleLanguage.Env;
import org.jspecify.annotations.Nullable;
import yal.encoding.Comments;
import yal.eval.Kernel;
import yal.eval.LispError;
import yal.eval.Place;
import yal.eval.Site;
import yal.library.check.Check;
import yal.syntax.Console;

/** What the builtins of one context share. Making it installs them. */
public final class Library {
  private static final long NANOS_PER_MILLI = 1_000_000;

  public final Kernel kernel;
  public final Console console;
  public final Properties properties;
  public final Loader loader;
  public final TopLevel topLevel;
  public final Registry builtins;

  public final BreakLevel breakLevel;
  public final Env env;
  final Dialect dialect;

  /** Of the files that a program reads. Empty if it is to be detected. */
  final String encoding;

  private @Nullable Check check;
  private final long startNanos = System.nanoTime();

  /** Whether steps are being printed already. */
  public boolean isStepping;

  /** How many symbols GENSYM has made. */
  public long gensyms;

  public Library(Kernel kernel, Env env, Dialect dialect, String encoding) {
    this.encoding = encoding;
    this.kernel = kernel;
    this.env = env;
    this.dialect = dialect;
    console = new Console(env.in(), env.out(), env.err(), encoding, Comments.LISP);
    properties = dialect.newProperties(kernel);
    loader = dialect.newLoader(this);
    breakLevel = new BreakLevel(this);
    builtins = dialect.builtins();
    kernel.setLibrary(this);
    kernel.setErrorListener(this::errorAt);
    builtins.install(kernel.machine);
    topLevel = dialect.start(this);
  }

  public static Library of(Site site) {
    return site.kernel().library(Library.class);
  }

  /** The check of this context's program. */
  public Check check() {
    if (check == null) {
      check = kernel.machine.heap.addRootSet(dialect.newCheck(this));
    }
    return check;
  }

  public long elapsedMillis() {
    return (System.nanoTime() - startNanos) / NANOS_PER_MILLI;
  }

  private void errorAt(Place place, LispError error, long culprit) {
    Advice.give(this, place, error, culprit);
    loader.signal(error, culprit);
    breakLevel.offer(place, error);
  }
}
