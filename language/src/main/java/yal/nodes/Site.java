package yal.nodes;

import org.jspecify.annotations.Nullable;
import yal.alist.Layout;
import yal.heap.Succession;
import yal.heap.Word;
import yal.values.Fault;

/**
 * The place in some code where a node stands.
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

  /** Whether the node's value is the function's, so that a call here is a branching one. */
  public boolean isTail() {
    return succession == Succession.REPLACES;
  }

  /** For the last argument of a SUBR that has no use for the a-list: mini-LISP's section 3.2. */
  public Site lastArgument(int slots) {
    Succession inside = succession == Succession.RETURNS ? succession : Succession.HIDES;
    return new Site(code, scope, top + slots, inside, null, nesting);
  }

  /** For a part whose value this node goes on to use. */
  public Site value() {
    return above(0);
  }

  /** For such a part that runs while this node keeps words in {@code slots} slots. */
  public Site above(int slots) {
    return new Site(code, scope, top + slots, Succession.RETURNS, null, nesting);
  }

  /** For a part whose value is this node's, and that runs above {@code slots} slots. */
  public Site passing(int slots) {
    return new Site(code, scope, top + slots, succession, block, nesting);
  }

  /** For a part whose value is dropped, unless it is a jump. */
  public Site effect() {
    return new Site(code, scope, top, Succession.RETURNS, block, nesting);
  }

  /** For a statement of the block whose frame is the innermost. */
  public Site statement() {
    return new Site(code, scope, top, Succession.RETURNS, scope.layout(), nesting);
  }

  /** For the body of a new frame, whose slots start at this site's top. See {@link FrameNode}. */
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
