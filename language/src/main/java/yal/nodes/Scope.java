package yal.nodes;

import org.jspecify.annotations.Nullable;
import yal.alist.Layout;

/**
 * The layout and the offset of a frame, as they are known when nodes are built.
 *
 * @param offset where its header is, counted from the header of the running function
 * @param parent the frame around it in the same code
 */
public record Scope(Layout layout, int offset, @Nullable Scope parent) {}
