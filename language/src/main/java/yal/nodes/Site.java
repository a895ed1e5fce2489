package yal.nodes;

import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.heap.Succession;
import yal.heap.Word;
import yal.values.Fault;

/**
 * What is known about a node's surroundings when it is built: its code, its frame, its first free
 * slot, and whether it is in tail position.
 *
 * <p>In {@code (CONS (F X) (G X))}, the site of {@code (G X)} has a top that is one higher, because
 * the value of {@code (F X)} waits in the slot below.
 *
 * @param scope the innermost frame
 * @param top the first free slot, counted from the header of the running function; all below it
 *     hold live words
 * @param succession what a call from here leaves of the innermost frame
 * @param block the block that the node is a statement of, and to which it may return a jump
 * @param nesting how many forms are around this one
 */
public record Site(
    Code code, Scope scope, int top, Succession succession, @Nullable Layout block, int nesting) {

  /** Forms inside this many others get code of their own, which keeps trees shallow. */
  private static final int MAX_NESTING = 100;

  private static final int MAX_SLOTS = Word.MAX_DISTANCE / 2;

  /** The slots that a node may use above its top without a site for them. */
  private static final int MARGIN = 4;

  /** Refuses a site that a frame header could not reach back from. */
  public Site {
    if (top > MAX_SLOTS) {
      throw Fault.of("a form may have at most " + MAX_SLOTS + " arguments");
    }
    code.context.stack.requireReach(top + MARGIN);
  }

  static Site start(Code code, Scope scope) {
    return new Site(code, scope, 1, Succession.RETURNS, null, 0);
  }

  public YalContext context() {
    return code.context;
  }

  /**
   * Whether the node is in tail position. Hishinuma's paper calls a call there a branching call.
   */
  public boolean isTail() {
    return succession == Succession.REPLACES;
  }

  /**
   * The site of a SUBR's last argument, after which the a-list is not needed: mini-LISP's section
   * 3.2.
   */
  public Site lastArgument(int slots) {
    Succession inside = succession == Succession.RETURNS ? succession : Succession.HIDES;
    return new Site(code, scope, top + slots, inside, null, nesting);
  }

  /** The site of a child whose value this node uses, such as the test of an IF. */
  public Site value() {
    return above(0);
  }

  /** The same, while this node keeps words in {@code slots} slots. */
  public Site above(int slots) {
    return new Site(code, scope, top + slots, Succession.RETURNS, null, nesting);
  }

  /**
   * The site of a child whose value is this node's, such as the body of a LET of {@code slots}
   * variables.
   */
  public Site passing(int slots) {
    return new Site(code, scope, top + slots, succession, block, nesting);
  }

  /** The site of a child whose value is dropped, unless it is a jump. */
  public Site effect() {
    return new Site(code, scope, top, Succession.RETURNS, block, nesting);
  }

  /** The site of a statement of a PROG. */
  public Site statement() {
    return new Site(code, scope, top, Succession.RETURNS, scope.layout(), nesting);
  }

  /**
   * The site of the body of a new frame, whose slots start at this site's top. See {@link
   * FrameNode}.
   */
  public Site inside(Layout layout) {
    int header = top + layout.slotCount();
    Scope inner = new Scope(code.keep(layout, 0), header, scope);
    return new Site(code, inner, header + 1, succession, block, nesting);
  }

  public Site tail() {
    return new Site(
        code,
        scope,
        top,
        context().settings.curtail() ? Succession.REPLACES : Succession.RETURNS,
        null,
        nesting);
  }

  public Site nested() {
    return new Site(code, scope, top, succession, block, nesting + 1);
  }

  public boolean isTooDeep() {
    return nesting > MAX_NESTING;
  }
}
