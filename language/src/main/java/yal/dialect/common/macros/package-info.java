/**
 * The standard macros that most programs use. They are in Java so that a run need not load them.
 */
package yal.dialect.common.macros;
