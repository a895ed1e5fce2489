package yal.nodes;

import java.util.List;
import yal.alist.AlistView;

/** The variables that a node sees where scope is lexical, and frames stand for no a-list. */
public interface Lexicals {
  /** The bindings, innermost first, in the call whose header is at {@code frame}. */
  List<AlistView.Binding> in(YalContext context, int frame);
}
