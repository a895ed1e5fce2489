package yal.nodes;

import java.util.List;
import yal.alist.AlistView;

/** The lexical variables that are visible at a node, for debuggers and the break level. */
public interface Lexicals {
  /** The bindings, innermost first, in the call whose header is at {@code frame}. */
  List<AlistView.Binding> in(YalContext context, int frame);

  /**
   * The cell in whose CDR closures share the innermost variable of that name, or else UNBOUND. Its
   * CAR is unused.
   */
  long boxOf(YalContext context, int frame, long name);

  /** Changes the innermost variable of that name in that call. Allocates no cells. */
  void assign(YalContext context, int frame, long name, long value);
}
