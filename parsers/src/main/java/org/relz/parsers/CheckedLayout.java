package org.relz.parsers;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/** What a file of {@link PhraseFormat#CHECKED} has before and after its vbyte pairs. */
final class CheckedLayout {
  /**
   * The letters RELZPARSE, each with its high bit set. As u64 and as vbyte these are a number of
   * 2^63 or more, so no file of those formats starts with them.
   */
  private static final byte[] SIGNATURE = HexFormat.of().parseHex("d2c5ccdad0c1d2d3c5");

  private static final int VERSION = 1;
  private static final int HASH_BYTES = 32;

  /** The signature, the version, whether the reference is a file, and its length and hash. */
  static final int HEADER_BYTES = SIGNATURE.length + 2 + Long.BYTES + HASH_BYTES;

  /** The pairs end with a literal of this symbol, which is no byte. */
  static final long END_SYMBOL = 256;

  /** After that pair come n, and the CRC-32C of all bytes before the CRC. */
  static final int TRAILER_BYTES = Long.BYTES + Integer.BYTES;

  private CheckedLayout() {}

  static boolean hasSignature(byte[] start) {
    return Arrays.equals(start, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
  }

  /** Puts the header at the start of an array of zeros. */
  static void writeHeader(ParseReference reference, byte[] into) {
    ByteBuffer.wrap(into)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(SIGNATURE)
        .put((byte) VERSION)
        .put((byte) (reference.isFile() ? 1 : 0))
        .putLong(reference.length())
        .put(HexFormat.of().parseHex(reference.sha256()));
  }

  static ParseReference readHeader(byte[] start) throws InvalidPhrasesException {
    ByteBuffer header =
        ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).position(SIGNATURE.length);
    if (header.get() != VERSION) {
      throw new InvalidPhrasesException("the header is damaged, or is that of a later release");
    }
    boolean isFile = header.get() != 0;
    long length = header.getLong();
    if (length < 0) {
      throw new InvalidPhrasesException("the header is damaged");
    }
    return new ParseReference(
        length, isFile ? HexFormat.of().formatHex(start, header.position(), HEADER_BYTES) : "");
  }
}
