package yal.nodes.errors;

import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import yal.syntax.Span;

/** A node that may stand for some text of a program. */
public interface Written {
  @Nullable Span span();

  /** Where the innermost form around {@code node} that the reader made was written. */
  static @Nullable Span spanAround(@Nullable Node node) {
    for (Node around = node; around != null; around = around.getParent()) {
      if (around instanceof Written form && form.span() != null) {
        return form.span();
      }
    }
    return null;
  }
}
