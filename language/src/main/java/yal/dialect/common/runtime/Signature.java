package yal.dialect.common.runtime;

import org.jspecify.annotations.Nullable;
import yal.nodes.subr.Subr;

/**
 * How a function takes its arguments. Its frame has a slot for each required and optional one, then
 * one for the list of any others, and then one for each keyword. A missing argument is UNBOUND.
 *
 * @param keys its keywords, or null if its lambda list has no &KEY
 * @param hasRest whether it has a variable for the list of the others
 */
public record Signature(int required, int optional, boolean hasRest, @Nullable KeywordList keys) {

  public Signature(int required, int optional, boolean hasRest) {
    this(required, optional, hasRest, null);
  }

  public int fixed() {
    return required + optional;
  }

  public boolean takesMore() {
    return hasRest || keys != null;
  }

  public int slots() {
    return fixed() + (takesMore() ? 1 : 0) + (keys == null ? 0 : keys.count());
  }

  boolean accepts(int count) {
    return count >= required && (takesMore() || count <= fixed());
  }

  public int most() {
    return takesMore() ? Subr.ANY : fixed();
  }
}
