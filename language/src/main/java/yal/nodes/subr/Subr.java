package yal.nodes.subr;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import yal.values.Definition;

/**
 * A builtin that gets the values of its arguments.
 *
 * @param max the most arguments it takes, or {@link #ANY}
 */
public record Subr(String name, int min, int max, Needs needs, Supplier<? extends SubrBody> bodies)
    implements Definition {
  public static final int ANY = -1;

  /** What a call must prepare before the builtin runs. */
  public enum Needs {
    /** The stack's top is published before the builtin runs. */
    TOP,
    /** The same, and it may have no value or several. */
    VALUES,
    /** It may collect or change the program, and publishes the top itself when it has to. */
    SLOTS,
    /** It does neither. */
    NOTHING
  }

  @Override
  public String kind() {
    return "SUBR";
  }

  @Override
  public boolean evaluatesArguments() {
    return true;
  }

  public boolean takes(int count) {
    return count >= min && (max == ANY || count <= max);
  }

  /** Written out, since a record's own takes a cold JVM milliseconds to link. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Subr subr && name.equals(subr.name) && bodies.equals(subr.bodies);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
