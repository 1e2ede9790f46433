package org.relz.parsers.adaptive.history;

import org.relz.parsers.io.Varints;

/**
 * Writes the pieces of the {@link SpillFile} as bytes, and reads them back.
 *
 * <p>A piece is two {@link Varints}. The first is twice its length, plus 1 if its bytes lie in the
 * block's own record. The second is how far its address lies from the end of the previous piece of
 * the same kind, as a zigzag number. A substitution thus takes about five bytes, and no piece takes
 * more than ten.
 */
final class PieceCoder {
  private PieceCoder() {}

  /**
   * Writes the pieces that spell the offsets {@code [from, to)} of a block, from the index {@code
   * start} on, and returns the index after them.
   *
   * @param record the address at which the block's record starts
   */
  static int encode(PieceList pieces, int from, int to, long record, byte[] out, int start) {
    Varints numbers = new Varints(out, start);
    long[] expected = {0, record};
    for (int piece = pieces.find(from), offset = from; offset < to; piece++) {
      long address = pieces.address(piece) + offset - pieces.from(piece);
      int length = Math.min(to, pieces.from(piece + 1)) - offset;
      int own = address >= record ? 1 : 0;
      long jump = address - expected[own];
      numbers.put(2L * length + own);
      numbers.put((jump << 1) ^ (jump >> 63));
      expected[own] = address + length;
      offset += length;
    }
    return numbers.position();
  }

  /**
   * Reads the pieces that {@code in[0, count)} has, and adds to a list what they spell of the
   * offsets {@code [from, to)} of their segment.
   */
  static void decode(byte[] in, int count, long record, int from, int to, PieceList pieces) {
    long[] expected = {0, record};
    Varints numbers = new Varints(in, 0);
    for (int offset = 0; numbers.position() < count && offset < to; ) {
      int lengthAndKind = (int) numbers.next(Integer.SIZE - 1);
      long zigzag = numbers.next(Long.SIZE - 1);
      long address = expected[lengthAndKind & 1] + ((zigzag >>> 1) ^ -(zigzag & 1));
      int end = offset + (lengthAndKind >>> 1);
      if (end > from) {
        int start = Math.max(from, offset);
        pieces.addDirect(address + start - offset, Math.min(to, end) - start);
      }
      expected[lengthAndKind & 1] = address + end - offset;
      offset = end;
    }
  }
}
