package yal.embedding;

import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;

/**
 * For bin/bench: prints the bytes that a context holds after one small evaluation, and the
 * microseconds that making it takes. The arguments are the count, the language, the text, and
 * perhaps a dialect.
 */
public final class IdleContexts {
  private IdleContexts() {}

  public static void main(String[] arguments) {
    int count = Integer.parseInt(arguments[0]);
    try (Engine engine = Engine.create()) {
      // The first one pays for what all share.
      List<Context> contexts = new ArrayList<>(List.of(started(engine, arguments)));
      long before = memoryInUse();
      long start = System.nanoTime();
      for (int i = 0; i < count; i++) {
        contexts.add(started(engine, arguments));
      }
      long micros = (System.nanoTime() - start) / 1000;
      System.out.println((memoryInUse() - before) / count + " " + micros / count);
      contexts.forEach(Context::close);
    }
  }

  private static Context started(Engine engine, String[] arguments) {
    Context.Builder builder = Context.newBuilder(arguments[1]).engine(engine);
    if (arguments.length > 3) {
      builder.option("yal.dialect", arguments[3]);
    }
    Context context = builder.build();
    if (context.eval(arguments[1], arguments[2]).asInt() != 3) {
      throw new IllegalStateException(arguments[2] + " is not 3");
    }
    return context;
  }

  private static long memoryInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
