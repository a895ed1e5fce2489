/**
 * The stepper. A {@link yal.tools.step.Reducer} evaluates a form by rewriting it, and an {@link
 * yal.tools.step.ExpressionWriter} writes what it has become. Each dialect brings its own rules.
 */
package yal.tools.step;
