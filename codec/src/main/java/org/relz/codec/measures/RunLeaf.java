package org.relz.codec.measures;

import org.relz.codec.measures.RunLengthString.Numbering;
import org.relz.codec.measures.RunLengthString.Place;

/** A leaf of a {@link RunLengthString}: a short list of pieces. */
final class RunLeaf implements RunLengthString.Node {
  // A piece is one int, with its symbol in this many low bits and its length above them.
  private static final int SYMBOL_BITS = 9;

  private final RunLengthString string;
  private final int[] pieces;
  private int size;
  private int firstNumber;

  RunLeaf(RunLengthString string) {
    this.string = string;
    pieces = new int[string.piecesPerLeaf];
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
    // 514 pieces of less than 2^21 symbols each cannot overflow an int.
    int rank = (int) index;
    for (int before = 0; before < at; before++) {
      rank += lengthIf(pieces[before], symbol);
    }
    into.symbol = symbol;
    into.rank = rank;
    into.piece = firstNumber + at;
    into.before = (int) index;
    into.after = length(pieces[at]) - 1 - into.before;
  }

  /** An insertion adds up to two pieces. */
  @Override
  public boolean isFull() {
    return size > pieces.length - 2;
  }

  @Override
  public RunLeaf split() {
    RunLeaf right = new RunLeaf(string);
    right.size = size / 2;
    size -= right.size;
    System.arraycopy(pieces, size, right.pieces, 0, right.size);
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
