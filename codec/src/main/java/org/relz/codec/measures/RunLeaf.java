package org.relz.codec.measures;

import org.relz.codec.measures.RunLengthString.Numbering;
import org.relz.codec.measures.RunLengthString.Place;

/** A leaf of a {@link RunLengthString}: a short list of pieces. */
final class RunLeaf implements RunLengthString.Node {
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
