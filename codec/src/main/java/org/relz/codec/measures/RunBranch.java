package org.relz.codec.measures;

import java.util.Arrays;
import org.relz.codec.measures.RunLengthString.Node;
import org.relz.codec.measures.RunLengthString.Numbering;
import org.relz.codec.measures.RunLengthString.Place;

/** An inner node of a {@link RunLengthString}, with prefix sums over its children. */
final class RunBranch implements Node {
  private static final int MOST_CHILDREN = 24;

  private final int symbols;
  private Node[] children;

  // Entry c is the length of the children up to and including child c.
  private long[] ends;

  // Entry s * children.length + c is how often the symbol s occurs in those children.
  private long[] counts;

  RunBranch(int symbols, Node... children) {
    this.symbols = symbols;
    setChildren(children);
  }

  private void setChildren(Node[] nodes) {
    children = nodes;
    ends = new long[nodes.length];
    counts = new long[symbols * nodes.length];
    long[] soFar = new long[symbols];
    for (int child = 0; child < nodes.length; child++) {
      nodes[child].addCounts(soFar);
      for (int symbol = 0; symbol < symbols; symbol++) {
        counts[symbol * nodes.length + child] = soFar[symbol];
        ends[child] += soFar[symbol];
      }
    }
  }

  /** Returns the child that contains an index, or the first child for the index -1. */
  private int childAt(long index) {
    int child = 0;
    while (ends[child] <= index) {
      child++;
    }
    return child;
  }

  private long lengthBefore(int child) {
    return child == 0 ? 0 : ends[child - 1];
  }

  private long countBefore(int child, int symbol) {
    return child == 0 ? 0 : counts[symbol * children.length + child - 1];
  }

  @Override
  public long insert(long index, int symbol, int copies) {
    int child = childAt(index - 1);
    long rank =
        countBefore(child, symbol)
            + children[child].insert(index - lengthBefore(child), symbol, copies);
    for (int later = child; later < children.length; later++) {
      ends[later] += copies;
      counts[symbol * children.length + later] += copies;
    }
    if (children[child].isFull()) {
      Node[] more = Arrays.copyOf(children, children.length + 1);
      System.arraycopy(children, child, more, child + 1, children.length - child);
      more[child + 1] = children[child].split();
      setChildren(more);
    }
    return rank;
  }

  @Override
  public void find(long index, Place into) {
    int child = childAt(index);
    children[child].find(index - lengthBefore(child), into);
    into.rank += countBefore(child, into.symbol);
  }

  @Override
  public boolean isFull() {
    return children.length == MOST_CHILDREN;
  }

  @Override
  public Node split() {
    int half = children.length / 2;
    Node right = new RunBranch(symbols, Arrays.copyOfRange(children, half, children.length));
    setChildren(Arrays.copyOf(children, half));
    return right;
  }

  @Override
  public void addCounts(long[] totals) {
    for (int symbol = 0; symbol < symbols; symbol++) {
      totals[symbol] += countBefore(children.length, symbol);
    }
  }

  @Override
  public void number(Numbering numbering) {
    for (Node child : children) {
      child.number(numbering);
    }
  }
}
