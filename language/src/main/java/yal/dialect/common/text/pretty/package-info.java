/** The pretty printer: its stream, and how that breaks lines and finds labels. */
package yal.dialect.common.text.pretty;
