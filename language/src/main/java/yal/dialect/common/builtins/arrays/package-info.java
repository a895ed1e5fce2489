/** Making and adjusting arrays, and working on whole ones. */
package yal.dialect.common.builtins.arrays;
