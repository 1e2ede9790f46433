package org.relz.baselines.lzend;

import java.util.SplittableRandom;
import org.relz.parsers.io.RandomAccessText;

/** Karp-Rabin fingerprints, modulo 2^61 - 1, of the substrings of a window of the text. */
final class Fingerprints {
  private static final long PRIME = (1L << 61) - 1;

  private final long base;
  private final long[] powers;

  // prefixes[i] is the fingerprint of the first i bytes of the window.
  private final long[] prefixes;
  private long windowStart;

  /** Makes room for substrings of {@code longest} bytes, in a window of {@code window} bytes. */
  Fingerprints(int longest, int window, long seed) {
    base = new SplittableRandom(seed).nextLong(1 << 9, PRIME);
    powers = new long[longest + 1];
    powers[0] = 1;
    for (int i = 1; i <= longest; i++) {
      powers[i] = multiply(powers[i - 1], base);
    }
    prefixes = new long[window + 1];
  }

  /** Moves the window to {@code [from, to)}. */
  void load(RandomAccessText text, long from, long to) {
    windowStart = from;
    for (int i = 0; i < to - from; i++) {
      prefixes[i + 1] = reduce(multiply(prefixes[i], base) + text.at(from + i) + 1);
    }
  }

  /** Returns the fingerprint of the {@code length} bytes before {@code end}. */
  long before(long end, int length) {
    int at = (int) (end - windowStart);
    return reduce(prefixes[at] + PRIME - multiply(prefixes[at - length], powers[length]));
  }

  /** Returns the fingerprint of a string of {@code length} bytes with a symbol put before it. */
  long prepend(int symbol, long fingerprint, int length) {
    return reduce(fingerprint + multiply(symbol + 1, powers[length]));
  }

  private static long multiply(long a, long b) {
    long low = a * b;
    return reduce((low & PRIME) + ((Math.multiplyHigh(a, b) << 3) | (low >>> 61)));
  }

  private static long reduce(long value) {
    return value >= PRIME ? value - PRIME : value;
  }
}
