/** Tells the objects in the texts of steps from copies of them. */
package yal.tools.step.identity;
