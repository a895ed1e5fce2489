/**
 * The analysis of Common Lisp forms. It expands macros, and so may collect. Its result is a {@link
 * yal.dialect.common.runtime.NodeBuilder}, which builds the nodes without collecting.
 */
package yal.dialect.common.analysis;
