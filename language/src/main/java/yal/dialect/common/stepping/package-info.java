/** The stepper's rules for Common Lisp. */
package yal.dialect.common.stepping;
