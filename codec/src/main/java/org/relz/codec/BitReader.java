package org.relz.codec;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.io.SequentialInput;

/** Reads what a {@link BitWriter} wrote. It buffers, so it may read past the last bit asked for. */
public final class BitReader {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int end;
  // The low held bits of pending have been taken from the buffer, but not yet read by the caller.
  private long pending;
  private int held;

  /** Reads from a stream that stays the caller's to close. */
  public BitReader(InputStream in) {
    this.in = SequentialInput.borrowing(in);
  }

  /**
   * Reads from 0 to 64 bits, highest first.
   *
   * @throws CorruptDataException if the stream ends first
   */
  public long read(int count) throws IOException {
    if (count > Integer.SIZE) {
      return (read(count - Integer.SIZE) << Integer.SIZE) | read(Integer.SIZE);
    }
    for (; held < count; held += Byte.SIZE) {
      if (position == end) {
        position = 0;
        end = in.readNBytes(buffer, 0, buffer.length);
        if (end == 0) {
          throw new CorruptDataException("a stream of bits is cut short");
        }
      }
      pending = (pending << Byte.SIZE) | (buffer[position++] & 0xff);
    }
    held -= count;
    return (pending >>> held) & ~(-1L << count);
  }
}
