/** How builtins are declared and listed. Start at {@link yal.registry.Builtin}. */
package yal.registry;
