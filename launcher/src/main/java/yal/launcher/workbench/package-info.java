/** The server of {@code yal --serve}. Its page is in this package's resources. */
package yal.launcher.workbench;
