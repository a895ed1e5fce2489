/** Frames on the value stack, the a-list that they stand for, and its curtailment at tail calls. */
package yal.alist;
