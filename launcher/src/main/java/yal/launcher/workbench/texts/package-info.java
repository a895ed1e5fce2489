/** What the editor can open: the examples, and the user's own texts. */
package yal.launcher.workbench.texts;
