package yal.eval;

import com.oracle.truffle.api.dsl.NodeFactory;
import yal.runtime.Definition;

/**
 * A builtin that gets the values of its arguments.
 *
 * @param max the most arguments it takes, or {@link #ANY}
 * @param needsTop whether the stack's top must be published before it runs
 */
public record Subr(
    String name, int min, int max, boolean needsTop, NodeFactory<? extends SubrBody> factory)
    implements Definition {
  public static final int ANY = -1;
}
