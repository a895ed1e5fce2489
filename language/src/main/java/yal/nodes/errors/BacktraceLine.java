package yal.nodes.errors;

import org.jspecify.annotations.Nullable;
import yal.syntax.Span;

/** A root node whose calls have a line in the backtrace of an error. */
public interface BacktraceLine {
  /** Such as "in FIB (fib.yal:2:9)", for a call that has got as far as {@code span}. */
  String describeCall(@Nullable Span span);
}
