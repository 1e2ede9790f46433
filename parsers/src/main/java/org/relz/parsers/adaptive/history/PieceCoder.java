package org.relz.parsers.adaptive.history;

/**
 * Writes the pieces of the {@link SpillFile} as bytes, and reads them back.
 *
 * <p>A piece is two numbers of seven bits a byte, low bits first. The first is twice its length,
 * plus 1 if its bytes lie in the block's own record. The second is how far its address lies from
 * the end of the previous piece of the same kind, as a zigzag number. A substitution thus takes
 * about five bytes, and no piece takes more than ten.
 */
final class PieceCoder {
  private int at;

  /**
   * Writes the pieces that spell the offsets {@code [from, to)} of a block, from the index {@code
   * start} on, and returns the index after them.
   *
   * @param record the address at which the block's record starts
   */
  int encode(PieceList pieces, int from, int to, long record, byte[] out, int start) {
    at = start;
    long[] expected = {0, record};
    for (int piece = pieces.find(from), offset = from; offset < to; piece++) {
      long address = pieces.address(piece) + offset - pieces.from(piece);
      int length = Math.min(to, pieces.from(piece + 1)) - offset;
      int own = address >= record ? 1 : 0;
      long jump = address - expected[own];
      putNumber(2L * length + own, out);
      putNumber((jump << 1) ^ (jump >> 63), out);
      expected[own] = address + length;
      offset += length;
    }
    return at;
  }

  /**
   * Reads the pieces that {@code in[0, count)} has, and adds to a list what they spell of the
   * offsets {@code [from, to)} of their segment.
   */
  void decode(byte[] in, int count, long record, int from, int to, PieceList pieces) {
    long[] expected = {0, record};
    at = 0;
    for (int offset = 0; at < count && offset < to; ) {
      int lengthAndKind = (int) nextNumber(in);
      long zigzag = nextNumber(in);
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

  private void putNumber(long value, byte[] out) {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out[at++] = (byte) (rest | 0x80);
    }
    out[at++] = (byte) rest;
  }

  private long nextNumber(byte[] in) {
    long value = 0;
    int shift = 0;
    for (; in[at] < 0; shift += 7) {
      value |= (in[at++] & 0x7fL) << shift;
    }
    return value | (long) in[at++] << shift;
  }
}
