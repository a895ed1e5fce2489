/** What both the command and the workbench know of the language: its dialects and its errors. */
package yal.launcher.language;
