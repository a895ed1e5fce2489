/** The functions on numbers that the other dialects lack, with those on complex numbers. */
package yal.dialect.common.numbers;
