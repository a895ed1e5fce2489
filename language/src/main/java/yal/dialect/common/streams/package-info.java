/** Streams of open files, and streams that are made of other streams. */
package yal.dialect.common.streams;
