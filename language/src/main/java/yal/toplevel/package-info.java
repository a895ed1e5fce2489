/** Loading files, the prompt, break levels, and the advice under an error. */
package yal.toplevel;
