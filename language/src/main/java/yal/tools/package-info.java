/**
 * Ways to watch a program: the probes of GraalVM's tools, box-and-pointer diagrams, and the page.
 */
package yal.tools;
