package org.relz.codec.container;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Constants of a container's framing, as docs/container.md specifies it. A <i>frame</i> is a part
 * that is followed by its checksum. Integers are big-endian.
 */
final class Frames {
  static final int MAGIC = 0x89524c5a;

  /** The bytes with which every version starts: the magic number, the version and the method. */
  static final int SIGNATURE = 6;

  // The codes of the methods. The method decides what a container's blocks hold.
  static final byte PAPER = 1;
  static final byte HYBRID = 2;

  /** The version that the hybrid method writes for a single text. */
  static final int ONE_TEXT = 3;

  /** The latest version. It is version 3 with a table of members after the trailer. */
  static final int WITH_MEMBERS = 4;

  /** The bytes of a block's head in version 2, without their checksum. */
  static final int HEAD_2 = 12;

  /** The same in version 3, whose head ends with the checksum of the payload. */
  static final int HEAD_3 = 16;

  static final int MAX_PAYLOAD = 36 << 20;

  private Frames() {}

  /**
   * Returns the checksum of a frame. It includes a seed, so that a frame in the wrong place fails.
   * The seed is the frame's number, or for a head of version 3, what {@link #seedAfter} returns.
   */
  static int checksum(long seed, byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(Long.BYTES).putLong(seed).array());
    crc.update(bytes);
    return (int) crc.getValue();
  }

  /**
   * Returns the seed for the head that follows a head, or the header, with this checksum. Each head
   * thus depends on all blocks before it, and a block of another container breaks the chain.
   */
  static long seedAfter(int checksum) {
    return Integer.toUnsignedLong(checksum);
  }
}
