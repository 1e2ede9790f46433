package org.relz.codec.measures;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A run-length string with insertion and rank, as a B+ tree. The leaves hold <i>pieces</i>, each of
 * which is a symbol and a length. A run is one piece, unless it is very long or spans leaves.
 */
final class RunLengthString {
  /** The length at which a piece is cut in two. Tests choose a lower one. */
  static final int LONGEST_PIECE = 1 << 21;

  /** What {@link #find} tells of one index of the string. */
  static final class Place {
    int symbol;

    /** How often the symbol occurs before the index. */
    long rank;

    /** The number that {@link #numberPieces} gave to the piece that contains the index. */
    int piece;

    // How many symbols of that piece lie before the index, and how many after it.
    int before;
    int after;
  }

  final int symbols;
  final int longestPiece;

  // The number of leaves, and the total length of their arrays.
  int leaves;
  long slots;

  private Node root;

  /** The symbols are the numbers below {@code symbols}, which is at most 257. */
  RunLengthString(int symbols, int longestPiece) {
    this.symbols = symbols;
    this.longestPiece = longestPiece;
    root = new RunLeaf(this);
  }

  /** Returns the bytes of heap that the tree takes. */
  long memory() {
    return Integer.BYTES * slots + leaves * (10L * symbols + 80);
  }

  /**
   * Returns the size at which a leaf is split. Small leaves are quick to search, but each costs its
   * parent a count of every symbol, so a large tree over many symbols gets larger leaves.
   */
  int piecesPerLeaf() {
    return 64 + Math.min(leaves / 16, 4 * symbols);
  }

  /**
   * Inserts copies of a symbol at an index, and returns how often it occurs before that index. They
   * must not make a piece longer than {@link #longestPiece}, which a single copy never does.
   */
  long insert(long index, int symbol, int copies) {
    long rank = root.insert(index, symbol, copies);
    if (root.isFull()) {
      root = new RunBranch(symbols, root, root.split());
    }
    return rank;
  }

  void find(long index, Place into) {
    root.find(index, into);
  }

  /** Numbers the pieces from 0, after the last insertion, and returns those that start a run. */
  BitSet numberPieces() {
    Numbering numbering = new Numbering();
    root.number(numbering);
    return numbering.runStarts;
  }

  /** The state of {@link #numberPieces}. */
  static final class Numbering {
    final BitSet runStarts = new BitSet();
    int pieces;
    int lastSymbol = -1;
  }

  /** A subtree. Its indices and ranks count from its own first symbol. */
  interface Node {
    long insert(long index, int symbol, int copies);

    void find(long index, Place into);

    boolean isFull();

    /** Moves the second half into a new node, and returns that node. */
    Node split();

    /** Adds to each entry how often its symbol occurs under this node. */
    void addCounts(long[] counts);

    void number(Numbering numbering);
  }

  /** A leaf of a {@link RunLengthString}: a short list of pieces. */
  private static final class RunLeaf implements Node {
    // A piece is one int, with its symbol in this many low bits and its length above them.
    private static final int SYMBOL_BITS = 9;

    private final RunLengthString string;
    private int[] pieces = new int[0];
    private int size;
    private int firstNumber;

    RunLeaf(RunLengthString string) {
      this.string = string;
      string.leaves++;
    }

    private static int symbol(int piece) {
      return piece & ((1 << SYMBOL_BITS) - 1);
    }

    private static int length(int piece) {
      return piece >>> SYMBOL_BITS;
    }

    private static int piece(int symbol, int length) {
      return length << SYMBOL_BITS | symbol;
    }

    @Override
    public long insert(long index, int symbol, int copies) {
      // An insertion adds up to two pieces.
      if (size + 2 > pieces.length) {
        keep(pieces, 0, size);
      }
      long rank = 0;
      int at = 0;
      for (; index > length(pieces[at]); at++) {
        index -= length(pieces[at]);
        rank += lengthIf(pieces[at], symbol);
      }
      int offset = (int) index;
      if (symbol(pieces[at]) == symbol) {
        rank += offset;
      } else if (offset > 0) {
        if (offset < length(pieces[at])) {
          cut(at, offset);
        }
        at++;
      }
      if (at == size || symbol(pieces[at]) != symbol) {
        System.arraycopy(pieces, at, pieces, at + 1, size++ - at);
        pieces[at] = piece(symbol, 0);
      }
      pieces[at] += piece(0, copies);
      if (length(pieces[at]) == string.longestPiece) {
        cut(at, string.longestPiece / 2);
      }
      return rank;
    }

    /** Makes {@code source[from, to)} the pieces of this leaf, with a little room for more. */
    private void keep(int[] source, int from, int to) {
      size = to - from;
      string.slots -= pieces.length;
      pieces = new int[size + size / 8 + 8];
      string.slots += pieces.length;
      System.arraycopy(source, from, pieces, 0, size);
    }

    private void cut(int at, int firstLength) {
      System.arraycopy(pieces, at, pieces, at + 1, size++ - at);
      pieces[at] = piece(symbol(pieces[at]), firstLength);
      pieces[at + 1] -= piece(0, firstLength);
    }

    /** Returns the length of a piece if it has this symbol, and otherwise 0, without a branch. */
    private static int lengthIf(int piece, int symbol) {
      return length(piece) & (((symbol(piece) ^ symbol) - 1) >> 31);
    }

    @Override
    public void find(long index, Place into) {
      int at = 0;
      for (; index >= length(pieces[at]); at++) {
        index -= length(pieces[at]);
      }
      int symbol = symbol(pieces[at]);
      long rank = index;
      for (int before = 0; before < at; before++) {
        rank += lengthIf(pieces[before], symbol);
      }
      into.symbol = symbol;
      into.rank = rank;
      into.piece = firstNumber + at;
      into.before = (int) index;
      into.after = length(pieces[at]) - 1 - into.before;
    }

    @Override
    public boolean isFull() {
      return size >= string.piecesPerLeaf();
    }

    @Override
    public RunLeaf split() {
      RunLeaf right = new RunLeaf(string);
      right.keep(pieces, size / 2, size);
      keep(pieces, 0, size / 2);
      return right;
    }

    @Override
    public void addCounts(long[] counts) {
      for (int at = 0; at < size; at++) {
        counts[symbol(pieces[at])] += length(pieces[at]);
      }
    }

    @Override
    public void number(Numbering numbering) {
      firstNumber = numbering.pieces;
      for (int at = 0; at < size; at++) {
        numbering.runStarts.set(numbering.pieces++, symbol(pieces[at]) != numbering.lastSymbol);
        numbering.lastSymbol = symbol(pieces[at]);
      }
    }
  }

  /** An inner node of a {@link RunLengthString}, with prefix sums over its children. */
  private static final class RunBranch implements Node {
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
}
