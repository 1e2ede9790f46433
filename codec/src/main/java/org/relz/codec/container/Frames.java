package org.relz.codec.container;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** The framing of a container, as docs/container.md specifies it. Integers are big-endian. */
final class Frames {
  static final int MAGIC = 0x89524c5a;
  static final int VERSION = 1;
  static final int HEADER = 14;
  static final int MAX_PAYLOAD = 36 << 20;

  private Frames() {}

  /** The number is the header's 0 or a block's own from 1, so that no block passes for another. */
  static int checksum(long number, byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
