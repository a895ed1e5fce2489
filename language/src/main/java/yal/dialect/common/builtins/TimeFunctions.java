package yal.dialect.common.builtins;

import com.oracle.truffle.api.TruffleSafepoint;
import java.time.Duration;
import java.time.Instant;
import java.time.zone.ZoneRules;
import yal.dialect.common.data.UniversalTime;
import yal.dialect.common.runtime.Call;
import yal.dialect.common.runtime.Routine;
import yal.heap.Word;
import yal.registry.Builtin;
import yal.values.Fault;

/** The clock, and what the calendar needs to know of the local time zone. */
public final class TimeFunctions {

  private static final int MILLIS_PER_SECOND = 1000;
  private static final int NANOS_PER_MICRO = 1000;

  private TimeFunctions() {}

  @Builtin(
      names = "GET-INTERNAL-REAL-TIME GET-INTERNAL-RUN-TIME",
      takes = "",
      help = "Microseconds from some fixed moment.")
  static final class GetInternalRealTime extends Routine {
    @Override
    protected long run(Call call) {
      return Word.fixnum(System.nanoTime() / NANOS_PER_MICRO);
    }
  }

  @Builtin(names = "GET-UNIVERSAL-TIME", takes = "", help = "The seconds since 1900.")
  static final class GetUniversalTime extends Routine {
    @Override
    protected long run(Call call) {
      return UniversalTime.ofMillis(System.currentTimeMillis());
    }
  }

  @Builtin(names = "SLEEP", takes = "seconds", help = "Waits; NIL.")
  static final class Sleep extends Routine {
    @Override
    protected long run(Call call) {
      return sleep(call);
    }
  }

  @Builtin(names = "%LOCAL-OFFSETS", takes = "universal-time", help = "", hasValues = true)
  static final class LocalOffsets extends Routine {
    @Override
    protected long run(Call call) {
      return localOffsets(call);
    }
  }

  /**
   * The seconds by which the local clock is ahead of Greenwich, and those without daylight saving.
   */
  private static long localOffsets(Call call) {
    long seconds = (long) (call.integer(0).doubleValue() - UniversalTime.OF_1970);
    Instant moment = Instant.ofEpochSecond(Math.min(seconds, Instant.MAX.getEpochSecond() / 2));
    ZoneRules rules = call.runtime.context.env.getTimeZone().getRules();
    return call.context.values.of(
        Word.fixnum(rules.getOffset(moment).getTotalSeconds()),
        Word.fixnum(rules.getStandardOffset(moment).getTotalSeconds()));
  }

  private static long sleep(Call call) {
    if (call.context.arithmetic.sign(call.get(0)) < 0) {
      throw Fault.of("{} is negative", call.get(0)).expecting("(REAL 0)");
    }
    long millis = (long) (MILLIS_PER_SECOND * call.context.numbers.toDouble(call.get(0)));
    long start = System.nanoTime();
    call.runtime.context.console.flush();
    TruffleSafepoint.setBlockedThreadInterruptible(
        null,
        _ ->
            Thread.sleep(
                Math.max(0, millis - Duration.ofNanos(System.nanoTime() - start).toMillis())),
        call);
    return Word.NIL;
  }
}
