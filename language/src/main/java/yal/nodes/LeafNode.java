package yal.nodes;

/** A node without children, such as a variable's. See {@link SitedNode#valueOf}. */
public abstract class LeafNode extends LispNode {
  protected LeafNode(Site site) {
    super(site);
  }
}
