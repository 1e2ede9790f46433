package org.relz.codec.fasta;

import java.io.ByteArrayOutputStream;
import org.relz.codec.CorruptDataException;

/** Reads and writes numbers below 2^31 at seven bits a byte, low bits first. */
final class Varints {
  private final byte[] bytes;
  private int at;

  Varints(byte[] bytes) {
    this.bytes = bytes;
  }

  static void write(int value, ByteArrayOutputStream out) {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }

  boolean hasNext() {
    return at < bytes.length;
  }

  int next() throws CorruptDataException {
    long value = 0;
    for (int shift = 0; shift < Integer.SIZE && at < bytes.length; shift += 7) {
      value |= (bytes[at] & 0x7fL) << shift;
      if (bytes[at++] >= 0 && value <= Integer.MAX_VALUE) {
        return (int) value;
      }
    }
    throw TextLayout.malformed("a number of its layout is cut short or too large");
  }
}
