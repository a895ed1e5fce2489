/** Calls of functions that are written in Lisp. */
package yal.nodes.call;
