/** Symbols, numbers, strings and lists, and the faults that their operations throw. */
package yal.values;
