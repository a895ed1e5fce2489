package yal.dialect.hyper;

import yal.syntax.Span;

/** What the top level is asked to do. */
sealed interface HyperItem {
  Span span();

  record Form(Tree tree, Span span) implements HyperItem {}

  record Definition(Tree name, Tree function, Span span) implements HyperItem {}

  /** Without a path it is printed. */
  record Drawing(Tree tree, String path, Span span) implements HyperItem {}

  /** A form whose steps are printed. */
  record Stepping(Tree tree, Span span) implements HyperItem {}

  record Help(Span span) implements HyperItem {}
}
