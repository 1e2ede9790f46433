package org.relz.codec.blocks;

import java.io.IOException;
import org.relz.codec.BitReader;
import org.relz.codec.BitWriter;

/**
 * Codes the {@link Alignment} of a copy, which is mostly a distance, against the recent ones. After
 * a substitution a copy goes on at the same distance, and after an insertion or a deletion at
 * nearly the same.
 */
public final class DistanceCodes {
  static final int RECENT = 16;

  private static final int BASES = 8;
  private static final int STEP_BITS = 22;
  private static final int EXPLICIT = RECENT + BASES * STEP_BITS;
  private static final int REVERSE = 255;

  private final long[] recent = new long[RECENT];

  /** Returns a recent distance, the latest first; 0 while there have been fewer. */
  long get(int index) {
    return recent[index];
  }

  /** Takes over the list of another coder. */
  void continueFrom(DistanceCodes other) {
    System.arraycopy(other.recent, 0, recent, 0, RECENT);
  }

  /** Returns how many raw bits an alignment would take for a copy at a position. */
  int cost(long alignment, long position) {
    int code = code(alignment);
    return code == REVERSE ? bitsOf(position) : rawBits(code);
  }

  /** Makes an alignment the latest, as writing it would. */
  void use(long alignment) {
    if (alignment != recent[0]) {
      remember(alignment, code(alignment));
    }
  }

  /** Returns the byte for the alignment of a copy at a position, and writes its raw bits. */
  int write(long alignment, long position, BitWriter rest) throws IOException {
    int code = code(alignment);
    if (code == REVERSE) {
      rest.write(Alignment.sourceOf(alignment, position), bitsOf(position));
    } else {
      rest.write(
          code >= EXPLICIT || code < RECENT
              ? alignment
              : step(alignment, (code - RECENT) / STEP_BITS),
          rawBits(code));
    }
    remember(alignment, code);
    return code;
  }

  public long read(byte symbol, long position, BitReader rest) throws IOException {
    int code = symbol & 0xff;
    long alignment;
    if (code < RECENT) {
      alignment = recent[code];
    } else if (code == REVERSE) {
      alignment = Alignment.reverse(position, rest.read(bitsOf(position)));
    } else {
      long value = (1L << rawBits(code)) | rest.read(rawBits(code));
      alignment =
          code >= EXPLICIT
              ? value
              : recent[(code - RECENT) / STEP_BITS] + ((value >>> 1) ^ -(value & 1));
    }
    remember(alignment, code);
    return alignment;
  }

  private static int bitsOf(long position) {
    return log(position) + 1;
  }

  private int code(long distance) {
    for (int i = 0; i < RECENT; i++) {
      if (recent[i] == distance) {
        return i;
      }
    }
    int best = Alignment.isReverse(distance) ? REVERSE : EXPLICIT + log(distance);
    // A step must save a few bits, as its byte costs more.
    int fewest = Math.min(STEP_BITS, log(Math.abs(distance)) - 3);
    for (int base = 0; base < BASES; base++) {
      int bits = log(step(distance, base));
      if (bits < fewest) {
        best = RECENT + base * STEP_BITS + bits;
        fewest = bits - 1;
      }
    }
    return best;
  }

  /** Returns the difference from a recent distance, with its sign in the lowest bit. */
  private long step(long distance, int base) {
    long difference = distance - recent[base];
    return (difference << 1) ^ (difference >> 63);
  }

  private static int rawBits(int code) {
    return code < RECENT ? 0 : code < EXPLICIT ? (code - RECENT) % STEP_BITS : code - EXPLICIT;
  }

  private static int log(long value) {
    return 63 - Long.numberOfLeadingZeros(value);
  }

  private void remember(long distance, int code) {
    System.arraycopy(recent, 0, recent, 1, Math.min(code, RECENT - 1));
    recent[0] = distance;
  }
}
