/**
 * The functions on sequences, lists and strings. Each call has a node of its own, which works in
 * place on the kinds of sequence that it has met, and calls its function arguments directly.
 */
package yal.dialect.common.builtins.sequences;
