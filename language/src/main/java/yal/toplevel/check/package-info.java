/** What {@code --check} does: it finds mistakes in a program without running it. */
package yal.toplevel.check;
