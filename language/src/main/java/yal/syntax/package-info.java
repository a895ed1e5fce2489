/** The reader and the printer that all the Lisp dialects share, and places in the source. */
package yal.syntax;
