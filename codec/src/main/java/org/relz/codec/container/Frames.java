package org.relz.codec.container;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** The framing of a container, as docs/container.md specifies it. Integers are big-endian. */
final class Frames {
  static final int MAGIC = 0x89524c5a;

  /** The bytes with which every version starts: the magic number, the version and the method. */
  static final int SIGNATURE = 6;

  /** The bytes of a block's head in version 2, without their checksum. */
  static final int HEAD = 12;

  static final int MAX_PAYLOAD = 36 << 20;

  private Frames() {}

  /** The checked parts of a container are numbered from 0, so that none passes for another. */
  static int checksum(long number, byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
