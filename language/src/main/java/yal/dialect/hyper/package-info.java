/**
 * Hagiya and Sato's Hyperlisp. {@link yal.dialect.hyper.Section9} is its definition. See
 * docs/hyperlisp.md.
 */
package yal.dialect.hyper;
