/** Common Lisp's packages, on top of the one symbol table that all dialects have. */
package yal.dialect.common.packages;
