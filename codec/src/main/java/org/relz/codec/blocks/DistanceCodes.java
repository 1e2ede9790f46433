package org.relz.codec.blocks;

import java.io.IOException;
import org.relz.codec.BitReader;
import org.relz.codec.BitWriter;

/**
 * Writes and reads the {@link Alignment} of a copy as one byte, its <i>code</i>, and some raw bits.
 * The code refers to a move-to-front list of recent alignments. That pays because a copy resumes
 * with the same alignment after a substitution, and with nearly the same after an insertion or a
 * deletion. The codes are:
 *
 * <ul>
 *   <li>below {@code RECENT}: that entry of the list;
 *   <li>below {@code EXPLICIT}: a <i>step</i>, which is a difference from one of the first {@code
 *       STEP_ORIGINS} entries. The code gives the entry and the number of raw bits;
 *   <li>below {@code REVERSE}: a distance in full. The code gives the number of raw bits;
 *   <li>{@code REVERSE}: a reverse complement. The raw bits are the position of its source.
 * </ul>
 *
 * <p>The leading 1 of a step or of a distance is implied by its code, and is not among the raw
 * bits.
 */
public final class DistanceCodes {
  static final int RECENT = 16;

  private static final int STEP_ORIGINS = 8;
  private static final int STEP_BITS = 22;
  private static final int EXPLICIT = RECENT + STEP_ORIGINS * STEP_BITS;
  private static final int REVERSE = 255;

  private final long[] recent = new long[RECENT];

  /** Returns a recent alignment, the latest first; 0 while there have been fewer. */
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

  /** Returns the code for the alignment of a copy at a position, and writes its raw bits. */
  int write(long alignment, long position, BitWriter raw) throws IOException {
    int code = code(alignment);
    if (code == REVERSE) {
      raw.write(Alignment.sourceOf(alignment, position), bitsOf(position));
    } else {
      raw.write(
          code >= EXPLICIT || code < RECENT
              ? alignment
              : step(alignment, (code - RECENT) / STEP_BITS),
          rawBits(code));
    }
    remember(alignment, code);
    return code;
  }

  /**
   * Returns the alignment that a code stands for, for a copy at a position, and reads its raw bits.
   */
  public long read(byte symbol, long position, BitReader raw) throws IOException {
    int code = symbol & 0xff;
    long alignment;
    if (code < RECENT) {
      alignment = recent[code];
    } else if (code == REVERSE) {
      alignment = Alignment.reverse(position, raw.read(bitsOf(position)));
    } else {
      long value = (1L << rawBits(code)) | raw.read(rawBits(code));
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

  /** Returns the cheapest code for an alignment. */
  private int code(long alignment) {
    for (int i = 0; i < RECENT; i++) {
      if (recent[i] == alignment) {
        return i;
      }
    }
    int best = Alignment.isReverse(alignment) ? REVERSE : EXPLICIT + log(alignment);
    // A step must save a few raw bits, because its code is rarer and so costs more after entropy
    // coding.
    int fewest = Math.min(STEP_BITS, log(Math.abs(alignment)) - 3);
    for (int origin = 0; origin < STEP_ORIGINS; origin++) {
      int bits = log(step(alignment, origin));
      if (bits < fewest) {
        best = RECENT + origin * STEP_BITS + bits;
        fewest = bits - 1;
      }
    }
    return best;
  }

  /** Returns the difference from a recent alignment, zigzag-coded: its sign is the lowest bit. */
  private long step(long alignment, int origin) {
    long difference = alignment - recent[origin];
    return (difference << 1) ^ (difference >> 63);
  }

  private static int rawBits(int code) {
    return code < RECENT ? 0 : code < EXPLICIT ? (code - RECENT) % STEP_BITS : code - EXPLICIT;
  }

  private static int log(long value) {
    return 63 - Long.numberOfLeadingZeros(value);
  }

  private void remember(long alignment, int code) {
    System.arraycopy(recent, 0, recent, 1, Math.min(code, RECENT - 1));
    recent[0] = alignment;
  }
}
