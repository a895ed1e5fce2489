package yal.nodes;

import org.jspecify.annotations.Nullable;
import yal.alist.Layout;

/**
 * A frame as the nodes inside it know it.
 *
 * @param offset where its header is, counted from the header of the running function
 * @param parent the frame around it in the same code
 */
public record Scope(Layout layout, int offset, @Nullable Scope parent) {}
