package yal.dialect.common.runtime;

import java.util.List;
import java.util.stream.Stream;
import yal.nodes.Site;

/**
 * Where a plan builds its node.
 *
 * @param wantsValues whether the node may return {@link Word#MULTIPLE}
 * @param open the blocks and tagbodies to which it may return a jump
 * @param floor the offset from which on slots hold arguments, which may not have been stored yet
 */
public record Destination(Site site, boolean wantsValues, List<Target> open, int floor) {
  public static Destination start(Site site) {
    return new Destination(site, true, List.of(), site.top());
  }

  /** For a part whose first value this node goes on to use. */
  public Destination value() {
    return above(0);
  }

  public Destination above(int slots) {
    return new Destination(site.above(slots), false, List.of(), site.top() + slots);
  }

  Destination argument(int index) {
    return new Destination(site.above(index), false, List.of(), floor);
  }

  /** For a part of which this node uses all values. */
  public Destination values(int slots) {
    return start(site.above(slots));
  }

  /** For a part whose values are dropped. */
  Destination effect() {
    return new Destination(site.effect(), true, open, site.top());
  }

  /** For a part whose values are this node's. */
  public Destination passing(int slots) {
    return new Destination(site.passing(slots), wantsValues, open, site.top() + slots);
  }

  /** The same, if this node has something to undo afterwards. */
  public Destination guarding(int slots) {
    return new Destination(site.passing(slots).effect(), wantsValues, open, site.top() + slots);
  }

  /** For the body of a block or tagbody. */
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
