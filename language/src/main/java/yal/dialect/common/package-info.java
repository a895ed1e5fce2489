/** Textbook Common Lisp. See docs/common.md. */
package yal.dialect.common;
