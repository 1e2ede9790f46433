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

  /** The bytes of a block's head in version 2, without their checksum. */
  static final int HEAD = 12;

  static final int MAX_PAYLOAD = 36 << 20;

  private Frames() {}

  /**
   * Returns the checksum of a frame. It includes the frame's number, so that a frame in the wrong
   * place fails.
   */
  static int checksum(long number, byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
