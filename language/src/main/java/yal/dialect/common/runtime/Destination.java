package yal.dialect.common.runtime;

import java.util.List;
import java.util.stream.Stream;
import yal.nodes.Site;

/**
 * Where a form's value goes, and its {@link Site}. In {@code (IF A B)}, only the first value of A
 * is wanted, and B has the destination of the IF.
 *
 * @param wantsValues whether the node may return {@link Word#MULTIPLE}
 * @param open the blocks and tagbodies to which it may return a jump
 * @param floor the offset from which on slots hold arguments, which may not have been stored yet
 */
public record Destination(Site site, boolean wantsValues, List<Target> open, int floor) {
  public static Destination start(Site site) {
    return new Destination(site, true, List.of(), site.top());
  }

  /** The destination of a child whose first value this node uses. */
  public Destination value() {
    return above(0);
  }

  public Destination above(int slots) {
    return new Destination(site.above(slots), false, List.of(), site.top() + slots);
  }

  Destination argument(int index) {
    return new Destination(site.above(index), false, List.of(), floor);
  }

  /** The destination of a child of which this node uses all values. */
  public Destination values(int slots) {
    return start(site.above(slots));
  }

  /** The destination of a child whose values are dropped. */
  Destination effect() {
    return new Destination(site.effect(), true, open, site.top());
  }

  /** The destination of a child whose values are this node's. */
  public Destination passing(int slots) {
    return new Destination(site.passing(slots), wantsValues, open, site.top() + slots);
  }

  /**
   * The same if this node has something to undo afterwards, so that the child is not in tail
   * position.
   */
  public Destination guarding(int slots) {
    return new Destination(site.passing(slots).effect(), wantsValues, open, site.top() + slots);
  }

  /** The destination of the body of a BLOCK or TAGBODY. */
  public Destination opening(Target target) {
    Site inside =
        new Site(
            site.code(),
            site.scope(),
            site.top(),
            site.succession(),
            site.scope().layout(),
            site.nesting());
    return new Destination(
        inside, wantsValues, Stream.concat(open.stream(), Stream.of(target)).toList(), site.top());
  }
}
