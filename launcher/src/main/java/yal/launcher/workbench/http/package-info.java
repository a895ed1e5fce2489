/** Requests, the checks that each must pass, and the lines in which the server answers. */
package yal.launcher.workbench.http;
