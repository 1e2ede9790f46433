package org.relz.codec;

import java.io.IOException;
import java.io.OutputStream;

/** Writes bits to a stream, filling each byte from its highest bit. */
public final class BitWriter {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 14];
  private int used;
  // The low (bits % 8) bits of pending are the start of a byte that is not yet in the buffer.
  private long pending;
  private long bits;

  /** Writes to a stream that stays the caller's to close. */
  public BitWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes the low {@code count} bits of a value, from 0 to 64 of them, highest first. */
  public void write(long value, int count) throws IOException {
    if (count > Integer.SIZE) {
      write(value >>> Integer.SIZE, count - Integer.SIZE);
      count = Integer.SIZE;
    }
    pending = (pending << count) | (value & ~(-1L << count));
    for (int held = (int) (bits & 7) + count; held >= Byte.SIZE; held -= Byte.SIZE) {
      if (used == buffer.length) {
        drain();
      }
      buffer[used++] = (byte) (pending >>> (held - Byte.SIZE));
    }
    bits += count;
  }

  /** Returns how many bits have been written. */
  public long bits() {
    return bits;
  }

  /** Fills the last byte with zeros, and writes all buffered bytes to the stream. */
  public void finish() throws IOException {
    write(0, (int) (-bits & 7));
    drain();
  }

  private void drain() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }
}
