/** The confined Lisp behind each tab, and the limits on what runs in it. */
package yal.launcher.workbench.lisp;
