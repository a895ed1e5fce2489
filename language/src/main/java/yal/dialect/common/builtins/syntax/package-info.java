/** The builtins of the reader and the pretty printer. */
package yal.dialect.common.builtins.syntax;
