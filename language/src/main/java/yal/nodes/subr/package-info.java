/** Calls of builtins. A builtin itself is a {@link yal.nodes.subr.SubrBody}. */
package yal.nodes.subr;
