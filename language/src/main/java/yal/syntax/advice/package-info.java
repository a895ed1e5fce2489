/** Says what was probably meant, from the source text around an error. */
package yal.syntax.advice;
