/** The builtins that are written in Java. The others are in the Lisp files of the dialect. */
package yal.dialect.common.builtins;
