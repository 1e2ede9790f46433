package org.relz.codec.container;

import java.io.IOException;
import org.relz.codec.BitReader;
import org.relz.codec.BitWriter;

/**
 * Codes the distance of a copy against the recent ones. After a substitution a copy goes on at the
 * same distance, and after an insertion or a deletion at nearly the same.
 */
final class Distances {
  static final int RECENT = 16;

  private static final int BASES = 8;
  private static final int STEP_BITS = 22;
  private static final int EXPLICIT = RECENT + BASES * STEP_BITS;

  private final long[] recent = new long[RECENT];

  /** Returns a recent distance, the latest first; 0 while there have been fewer. */
  long get(int index) {
    return recent[index];
  }

  /** Returns how many raw bits a distance would take. */
  int cost(long distance) {
    return rawBits(code(distance));
  }

  /** Makes a distance the latest, as writing it would. */
  void use(long distance) {
    remember(distance, code(distance));
  }

  /** Returns the byte for a distance, and writes its raw bits. */
  int write(long distance, BitWriter rest) throws IOException {
    int code = code(distance);
    rest.write(
        code >= EXPLICIT || code < RECENT ? distance : step(distance, (code - RECENT) / STEP_BITS),
        rawBits(code));
    remember(distance, code);
    return code;
  }

  long read(byte symbol, BitReader rest) throws IOException {
    int code = symbol & 0xff;
    long value = (1L << rawBits(code)) | rest.read(rawBits(code));
    long distance = value;
    if (code < RECENT) {
      distance = recent[code];
    } else if (code < EXPLICIT) {
      distance = recent[(code - RECENT) / STEP_BITS] + ((value >>> 1) ^ -(value & 1));
    }
    remember(distance, code);
    return distance;
  }

  private int code(long distance) {
    for (int i = 0; i < RECENT; i++) {
      if (recent[i] == distance) {
        return i;
      }
    }
    int best = EXPLICIT + log(distance);
    // A step must save a few bits, as its byte costs more.
    int fewest = Math.min(STEP_BITS, log(distance) - 3);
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
