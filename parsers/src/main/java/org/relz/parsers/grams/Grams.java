package org.relz.parsers.grams;

import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;

/**
 * Hashes k-grams for a {@link GramTable}. The hash is made of the first, the middle and the last
 * word of the k-gram, so it covers every byte if k is at most 24. Longer k-grams that differ only
 * between those words get one hash, which is rare: texts that differ somewhere mostly go on
 * differing.
 *
 * <p>Hashing reads k bytes, but at least eight.
 */
public final class Grams {
  private static final long MIDDLE = 0xc2b2ae3d27d4eb4fL;
  private static final long LAST = 0x94d049bb133111ebL;

  private Grams() {}

  public static long hash(byte[] text, int at, int k) {
    long sum = Bytes.word(text, at) * firstMultiplier(k);
    sum += k > 8 ? Bytes.word(text, at + k - 8) * LAST : 0;
    sum += k > 16 ? Bytes.word(text, at + k / 2 - 4) * MIDDLE : 0;
    return mix(sum, k);
  }

  public static long hash(RandomAccessText text, long at, int k) {
    long sum = text.word(at) * firstMultiplier(k);
    sum += k > 8 ? text.word(at + k - 8) * LAST : 0;
    sum += k > 16 ? text.word(at + k / 2 - 4) * MIDDLE : 0;
    return mix(sum, k);
  }

  /** For a k below 8, the multiplier is shifted so that the bytes past the k-gram fall off. */
  private static long firstMultiplier(int k) {
    return Bytes.MIX << (Byte.SIZE * Math.max(0, Long.BYTES - k));
  }

  private static long mix(long sum, int k) {
    return ((sum ^ (sum >>> 32)) + k) * Bytes.MIX;
  }
}
