/**
 * Words, cells, the value stack and the roots. Any allocation may move every cell: see {@link
 * yal.heap.ValueStack}.
 */
package yal.heap;
