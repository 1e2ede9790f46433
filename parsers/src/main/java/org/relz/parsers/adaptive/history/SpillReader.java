package org.relz.parsers.adaptive.history;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads lists and text from a {@link SpillFile}, for one thread, and keeps the latest lists. */
final class SpillReader {
  private static final int CACHED_LISTS = 128;

  // A cached list lives long enough to be costly as garbage, so it is reused unless it is large.
  private static final int LARGEST_REUSED_LIST = 1 << 14;

  // Pieces that lie less than GAP bytes apart in the file are fetched by one read.
  private static final int GAP = 1 << 12;
  private static final int PIECE_BITS = 14;

  private final SpillFile file;
  private final int segmentBits;

  // The list of segment s, if it is cached, is lists[s % CACHED_LISTS].
  private final @Nullable PieceList[] lists = new PieceList[CACHED_LISTS];
  private byte[] buffer = new byte[0];

  // The pieces of one read: each has its address in the high bits, and its index in the low ones.
  private long[] wanted = new long[0];

  SpillReader(SpillFile file) {
    this.file = file;
    this.segmentBits = file.segmentBits;
  }

  /**
   * Returns the list of the segment that holds a position, which the file must have. It is valid
   * until the next call.
   */
  PieceList listAt(long position) throws IOException {
    PieceList list = lists[slotOf(position)];
    if (list == null || (list.start ^ position) >>> segmentBits != 0) {
      if (list == null || list.memory() > LARGEST_REUSED_LIST) {
        list = new PieceList(0, 1 << segmentBits);
      }
      list.restart(position >>> segmentBits << segmentBits);
      addPieces(list.start, 1 << segmentBits, list);
      lists[slotOf(position)] = list;
    }
    return list;
  }

  /** Is {@link SpillFile#readPieces}. It decodes no more than it must, and caches nothing. */
  void addPieces(long position, int length, PieceList list) throws IOException {
    buffer = buffer.length > 0 ? buffer : new byte[SpillFile.BUFFER];
    file.readPieces(position, length, list, buffer);
  }

  /**
   * Reads the text at the offsets {@code [from, to)} of a segment to the start of an array, and
   * returns how many reads of the file that took.
   */
  int read(PieceList list, int from, int to, byte[] into) throws IOException {
    wanted = wanted.length > 0 ? wanted : new long[SpillFile.MOST_PIECES];
    int count = 0;
    for (int piece = list.find(from); list.from(piece) < to; piece++) {
      wanted[count++] = addressOf(list, piece, from) << PIECE_BITS | piece;
    }
    Arrays.sort(wanted, 0, count);
    int reads = 0;
    for (int first = 0, last = 0; first < count; reads++) {
      long low = wanted[first] >>> PIECE_BITS;
      long high = low;
      for (; last < count; last++) {
        long address = wanted[last] >>> PIECE_BITS;
        long pieceEnd = addressOf(list, pieceOf(wanted[last]), to);
        if (last > first && (address - high > GAP || pieceEnd - low > SpillFile.BUFFER)) {
          break;
        }
        high = Math.max(high, pieceEnd);
      }
      file.read(low, buffer, (int) (high - low));
      for (; first < last; first++) {
        int piece = pieceOf(wanted[first]);
        int offset = Math.max(from, list.from(piece));
        int length = Math.min(to, list.from(piece + 1)) - offset;
        System.arraycopy(
            buffer, (int) ((wanted[first] >>> PIECE_BITS) - low), into, offset - from, length);
      }
    }
    return reads;
  }

  private static int pieceOf(long wantedPiece) {
    return (int) wantedPiece & ((1 << PIECE_BITS) - 1);
  }

  /** Returns the address for an offset of the segment, or for the nearer end of the piece. */
  private static long addressOf(PieceList list, int piece, int offset) {
    return list.address(piece)
        + Math.max(0, Math.min(list.length(piece), offset - list.from(piece)));
  }

  private int slotOf(long position) {
    return (int) (position >>> segmentBits) & (CACHED_LISTS - 1);
  }
}
