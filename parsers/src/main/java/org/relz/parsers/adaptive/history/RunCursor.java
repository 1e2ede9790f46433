package org.relz.parsers.adaptive.history;

import org.jspecify.annotations.Nullable;

/**
 * Finds the address of stored text in the {@link Reference}. The cursor stands on a <i>run</i>:
 * text {@code [start, end)} whose bytes are contiguous in the reference. A run is a direct piece,
 * or the part of a link whose source lies in one direct piece.
 */
final class RunCursor {
  private final Reference reference;
  // outer stands on the piece that holds the position. If that is a link, linked stands on the
  // direct piece that holds its source.
  private final PieceCursor outer;
  private final PieceCursor linked;

  long start;
  long end;

  /** The address of the text at {@link #start}. */
  long address;

  /** The distance of the link that led to the run, or 0. */
  long linkDistance;

  RunCursor(Reference reference, PieceLists lists) {
    this.reference = reference;
    this.outer = new PieceCursor(lists);
    this.linked = new PieceCursor(lists);
  }

  /** Must be called whenever the history has changed. */
  void reset() {
    outer.list = null;
    linked.list = null;
  }

  /** Moves to the run that holds a position, or returns false if memory lacks that text. */
  boolean moveTo(long position) {
    PieceList list = outer.moveTo(position);
    if (list == null) {
      return false;
    }
    start = outer.start;
    end = outer.end;
    linkDistance = 0;
    PieceCursor direct = outer;
    if (list.isLink(outer.piece)) {
      linkDistance = list.distance(outer.piece);
      direct = linked;
      list = linked.moveTo(position - linkDistance);
      if (list == null) {
        return false;
      }
      start = Math.max(start, linked.start + linkDistance);
      end = Math.min(end, linked.end + linkDistance);
    }
    if (list.address(direct.piece) == PieceList.ON_DISK) {
      return false;
    }
    address = list.address(direct.piece) + (start - linkDistance - direct.start);
    return reference.unchangedSince(address, list.end());
  }

  /** Stands on one piece, and steps to its neighbours without a search. */
  private static final class PieceCursor {
    private final PieceLists lists;
    @Nullable PieceList list;
    int piece;
    long start;
    long end;

    PieceCursor(PieceLists lists) {
      this.lists = lists;
    }

    /** Moves to the piece that holds a position and returns its list, or null if forgotten. */
    @Nullable PieceList moveTo(long position) {
      PieceList pieces = list;
      if (pieces != null && position >= start && position < end) {
        return pieces;
      }
      if (pieces != null && position == end && piece + 1 < pieces.size()) {
        piece++;
      } else if (pieces != null && position == start - 1 && piece > 0) {
        piece--;
      } else {
        pieces = list = lists.at(position);
        if (pieces == null) {
          return null;
        }
        piece = pieces.find((int) (position - pieces.start));
      }
      start = pieces.start + pieces.from(piece);
      end = pieces.start + pieces.from(piece + 1);
      return pieces;
    }
  }
}
