/**
 * Lexical scope. A form is analyzed into a {@link yal.dialect.common.runtime.NodeBuilder}, which
 * may run macros and so collect. Once it is known which variables closures share, the plan builds
 * nodes, which may not.
 */
package yal.dialect.common.analysis;
