/**
 * What is particular to LISP 1.5: its cards, its top level, its property lists, and the builtins
 * that YAL lacks or has otherwise. Its rule of evaluation is {@link yal.eval.Rule#FIG_1}.
 */
package yal.dialect.lisp15;
