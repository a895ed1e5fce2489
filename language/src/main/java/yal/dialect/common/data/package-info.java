/** The kinds of value that Common Lisp adds to the heap. */
package yal.dialect.common.data;
