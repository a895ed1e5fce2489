/** FORMAT: its control strings, and what each directive does. */
package yal.dialect.common.text.format;
