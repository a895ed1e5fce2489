/** The stepper's rules for the dialects whose variables are on an a-list: YAL and LISP 1.5. */
package yal.dialect.stepping;
