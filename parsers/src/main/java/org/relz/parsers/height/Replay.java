package org.relz.parsers.height;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.TempFile;
import org.relz.parsers.run.Interrupts;

/**
 * A value for each position, which is built from left to right by the copies of a parse. If a copy
 * repeats the values of its source, they are the text. If it adds 1 to them, they are the heights.
 * Values are little-endian, and are handled eight bytes at a time.
 */
final class Replay implements Closeable {
  private static final int STRETCH = 1 << 15;
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;

  /** The greatest and the sum of some values. */
  record Totals(long max, double sum) {}

  private final GrowingBytes values;
  private final int width;
  // What a copy adds to the values in a word, and the highest bit of each of them.
  private final long step;
  private final long highBits;
  // A word more than a stretch, so that the last word of a stretch can be read whole.
  private final byte[] scratch = new byte[STRETCH + Long.BYTES];
  private boolean overflowed;

  private Replay(int width, boolean adds, long positions, long allowance, Path tempDirectory)
      throws IOException {
    if (positions > allowance / width) {
      TempFile.requireRoom(tempDirectory, positions - allowance / width, width, positions);
    }
    this.width = width;
    long ones = Long.divideUnsigned(-1L, -1L >>> (Long.SIZE - Byte.SIZE * width));
    step = adds ? ones : 0;
    highBits = ones << (Byte.SIZE * width - 1);
    values = new GrowingBytes(positions * width, allowance, tempDirectory);
  }

  /** Starts the heights of so many positions, at 1, 2, 4 or 8 bytes each. */
  static Replay ofHeights(int width, long positions, long allowance, Path tempDirectory)
      throws IOException {
    return new Replay(width, true, positions, allowance, tempDirectory);
  }

  static Replay ofText(long positions, Path tempDirectory) throws IOException {
    return new Replay(1, false, positions, 0, tempDirectory);
  }

  long size() {
    return values.size() / width;
  }

  /** Tells whether a height was too great for the width. The values are then wrong. */
  boolean hasOverflowed() {
    return overflowed;
  }

  void appendBytes(byte[] bytes, int count) throws IOException {
    values.append(bytes, count);
  }

  void appendZeros(long count) throws IOException {
    Arrays.fill(scratch, 0, (int) Math.min(STRETCH, count * width), (byte) 0);
    for (long rest = count * width; rest > 0; rest -= STRETCH) {
      values.append(scratch, (int) Math.min(STRETCH, rest));
    }
  }

  void appendCopy(long source, long length) throws IOException {
    long start = values.size();
    long bytes = length * width;
    long period = Math.min(bytes, start - source * width);
    for (long done = 0, count; done < bytes; done += count) {
      // After the first period, the copy repeats its own values, ever more of them at once.
      long from = done < period ? source * width + done : start + done % period;
      count =
          Math.min(
              STRETCH, Math.min(bytes - done, done < period ? period - done : start + done - from));
      values.read(from, scratch, 0, (int) count);
      if (done < period && step != 0) {
        addStep((int) count);
      }
      values.append(scratch, (int) count);
      if (count == STRETCH) {
        Interrupts.check();
      }
    }
  }

  private void addStep(int count) {
    Bytes.setWord(scratch, count, 0);
    long carries = 0;
    for (int at = 0; at < count; at += Long.BYTES) {
      long word = Bytes.word(scratch, at);
      carries |= word & ~(word + step);
      Bytes.setWord(scratch, at, word + step);
    }
    overflowed |= (carries & highBits) != 0;
  }

  /**
   * Returns the first position of {@code [from, to)} whose one-byte value exceeds a limit, or to.
   */
  long firstAbove(long from, long to, int limit) {
    if (limit < 0) {
      return from;
    }
    // Adding this to the low seven bits of a byte sets its high bit if they exceed the limit's.
    long addend = (0x7f - (limit & 0x7f)) * ONES;
    // Stretches start short, since the answer is often near.
    int stretch = 1 << 6;
    for (long at = from; at < to; at += stretch, stretch = Math.min(STRETCH, 2 * stretch)) {
      int count = (int) Math.min(stretch, to - at);
      values.read(at, scratch, 0, count);
      Bytes.setWord(scratch, count, 0);
      for (int i = 0; i < count; i += Long.BYTES) {
        long word = Bytes.word(scratch, i);
        long lowAbove = (word & ~HIGH_BITS) + addend;
        long above = (limit < 0x80 ? lowAbove | word : lowAbove & word) & HIGH_BITS;
        if (above != 0) {
          return at + i + Long.numberOfTrailingZeros(above) / Byte.SIZE;
        }
      }
    }
    return to;
  }

  /** Copies one-byte values into an array. */
  void read(long position, byte[] into, int from, int count) {
    values.read(position, into, from, count);
  }

  /** Returns the totals of the values from a position on. */
  Totals totalsFrom(long position) {
    long mask = -1L >>> (Long.SIZE - Byte.SIZE * width);
    long max = 0;
    double sum = 0;
    for (long at = position * width; at < values.size(); at += STRETCH) {
      int count = (int) Math.min(STRETCH, values.size() - at);
      values.read(at, scratch, 0, count);
      long stretchSum = 0;
      for (int i = 0; i < count; i += width) {
        long value = Bytes.word(scratch, i) & mask;
        stretchSum += value;
        if (value > max) {
          max = value;
        }
      }
      sum += (double) stretchSum;
      Interrupts.check();
    }
    return new Totals(max, sum);
  }

  @Override
  public void close() throws IOException {
    values.close();
  }
}
