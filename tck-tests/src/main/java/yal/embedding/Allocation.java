package yal.embedding;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** For bin/bench: prints how many bytes of Java heap one warm call of a program's BENCH takes. */
public final class Allocation {
  private static final long WARM_UP_NANOS = 8_000_000_000L;

  private Allocation() {}

  public static void main(String[] arguments) throws IOException {
    try (Context context = Context.create("yal")) {
      context.eval(Source.newBuilder("yal", new File(arguments[0])).build());
      long end = System.nanoTime() + WARM_UP_NANOS;
      while (System.nanoTime() < end) {
        context.eval("yal", "(BENCH)");
      }
      System.out.println(bytesOf(context, "(BENCH)") + " " + bytesOf(context, "(CLOCK)"));
    }
  }

  private static long bytesOf(Context context, String form) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      context.eval("yal", form);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
