package org.relz.codec.measures;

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
}
