/** Common Lisp's reader, printer and FORMAT. */
package yal.dialect.common.text;
