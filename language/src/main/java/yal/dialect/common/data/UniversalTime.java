package yal.dialect.common.data;

import java.util.concurrent.TimeUnit;
import yal.heap.Word;

/** Common Lisp counts seconds from 1900, and Java milliseconds from 1970. */
public final class UniversalTime {
  public static final long OF_1970 = 2_208_988_800L;

  private UniversalTime() {}

  /** A fixnum. */
  public static long ofMillis(long millis) {
    return Word.fixnum(TimeUnit.MILLISECONDS.toSeconds(millis) + OF_1970);
  }
}
