package yal.tools;

import java.util.List;
import org.jspecify.annotations.Nullable;
import yal.syntax.Span;

/**
 * One step of a reduction.
 *
 * @param expression the whole expression as it stands after the step
 * @param rule the line of Fig. 2 that led here; empty for the first step of a top-level form
 * @param alist the first bindings, each as it prints
 * @param place where the form that the step is about was written
 * @param value the value that the step has found, good until the next allocation, or else UNBOUND
 */
record Step(String expression, String rule, List<String> alist, @Nullable Span place, long value) {}
