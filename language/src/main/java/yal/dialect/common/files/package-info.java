/** Pathnames: their syntax, wildcards and logical hosts, and the files that they stand for. */
package yal.dialect.common.files;
