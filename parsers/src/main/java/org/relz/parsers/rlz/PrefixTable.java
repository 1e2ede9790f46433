package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Workers;

/**
 * Narrows a search of the suffix array to a few ranks, before the search reads the reference.
 *
 * <p>Every eighth suffix, by rank, is a <i>sample</i>. Its first symbols are packed into a 63-bit
 * <i>key</i>, such that keys are in the same order as their strings. A key holds about 8 bytes, or
 * 15 to 63 symbols if the reference has at most 16 distinct bytes, as DNA does. The table is the
 * sorted list of distinct keys, and an <i>entry</i> is an index into that list. A pattern is looked
 * up by its own key.
 *
 * <p>A table indexed by all possible prefixes would be mostly empty on real text. Sampling by rank
 * spends the space where the suffixes are. It takes 1.6 bytes for each byte of the reference.
 */
final class PrefixTable implements Serializable {
  private static final int SPACING = 8;
  private static final int RANGE = 256;
  private static final int GROUP = 16;
  private static final int KEY_BITS = 63;
  // If a symbol's code needs more bits than this, keys are made of plain bytes, which is faster.
  private static final int WIDEST_PACKED = 4;

  private final int suffixCount;
  private final int bitsPerCode;
  // The code of a byte is its rank among the distinct bytes of the reference. For a byte that the
  // reference lacks, this has ~r, which is negative, where r is the code of the next larger byte.
  private final int[] codes = new int[256];
  // The distinct keys in increasing order, followed by GROUP times Long.MAX_VALUE.
  private final long[] keys;
  // The last of each GROUP keys. The early steps of a search read only these, which stay in the
  // cache.
  private final long[] lastKeyOfGroup;
  // By entry: the first sample that has this key. Sample s is the suffix of rank s * SPACING.
  private final int[] firstSample;
  private final int distinct;

  PrefixTable(byte[] reference, int[] sa, Workers workers) throws IOException {
    suffixCount = sa.length;
    bitsPerCode = assignCodes(reference);
    int samples = (int) ((sa.length + SPACING - 1L) / SPACING);
    keys = new long[samples + GROUP];
    firstSample = new int[samples + 2];
    workers.forRanges(samples, RANGE, () -> (from, to) -> sample(reference, sa, from, to));
    int count = 0;
    for (int sample = 0; sample < samples; sample++) {
      if (count == 0 || keys[sample] != keys[count - 1]) {
        keys[count] = keys[sample];
        firstSample[count++] = sample;
      }
    }
    Arrays.fill(keys, count, count + GROUP, Long.MAX_VALUE);
    firstSample[count] = samples;
    firstSample[count + 1] = samples;
    distinct = count;
    lastKeyOfGroup = new long[count / GROUP + 1];
    Arrays.setAll(lastKeyOfGroup, group -> keys[Math.min(distinct, group * GROUP + GROUP - 1)]);
  }

  private void sample(byte[] reference, int[] sa, int from, int to) {
    // The first loop only prefetches the suffixes; the second overwrites what it stores.
    for (int sample = from; sample < to; sample++) {
      keys[sample] = reference[sa[sample * SPACING]];
    }
    for (int sample = from; sample < to; sample++) {
      keys[sample] = key(reference, sa[sample * SPACING], reference.length);
    }
  }

  /** Fills {@code codes}, and returns how many bits a code needs. */
  private int assignCodes(byte[] reference) {
    boolean[] present = new boolean[256];
    for (byte symbol : reference) {
      present[symbol & 0xff] = true;
    }
    int alphabet = 0;
    for (int symbol = 0; symbol < 256; symbol++) {
      codes[symbol] = present[symbol] ? alphabet++ : ~alphabet;
    }
    return 32 - Integer.numberOfLeadingZeros(Math.max(1, alphabet - 1));
  }

  /**
   * Returns the key of {@code text[from, to)}, padded with zeros. If the key is less or greater
   * than a sample's key, so is the string against the sample's suffix. Equal keys decide nothing.
   */
  long key(byte[] text, int from, int to) {
    if (bitsPerCode <= WIDEST_PACKED) {
      return packedKey(text, from, to);
    }
    if (to - from >= Long.BYTES) {
      return Long.reverseBytes(Bytes.word(text, from)) >>> 1;
    }
    long key = 0;
    for (int i = 0; i < to - from; i++) {
      key |= (text[from + i] & 0xffL) << (56 - 8 * i);
    }
    return key >>> 1;
  }

  private long packedKey(byte[] text, int from, int to) {
    long key = 0;
    int shift = KEY_BITS - bitsPerCode;
    for (int i = from; i < to && shift >= 0; i++, shift -= bitsPerCode) {
      int code = codes[text[i] & 0xff];
      if (code < 0) {
        // The reference lacks this byte. End with the code of the next larger byte and zeros, or
        // with all ones if that code does not fit.
        return ~code < 1 << bitsPerCode
            ? key | ((long) ~code << shift)
            : key | ~(-1L << (shift + bitsPerCode));
      }
      key |= (long) code << shift;
    }
    return key;
  }

  /**
   * Sets {@code entries[i]} to the first entry whose key is at least {@code wanted[i]}, for each i
   * below {@code count}. The binary searches run in lockstep.
   */
  void locate(long[] wanted, int[] entries, int count) {
    Arrays.fill(entries, 0, count, 0);
    for (int span = lastKeyOfGroup.length; span > 1; span -= span >>> 1) {
      step(lastKeyOfGroup, span >>> 1, wanted, entries, count);
    }
    for (int i = 0; i < count; i++) {
      entries[i] *= GROUP;
    }
    for (int half = GROUP / 2; half > 0; half /= 2) {
      step(keys, half, wanted, entries, count);
    }
  }

  /**
   * One step of each binary search: moves it up by {@code half} if the keys it skips are too small.
   */
  private static void step(long[] sorted, int half, long[] wanted, int[] entries, int count) {
    for (int i = 0; i < count; i++) {
      int entry = entries[i];
      entries[i] = entry + (half & (int) ((sorted[entry + half - 1] - wanted[i]) >> 63));
    }
  }

  /**
   * Returns 1 if the key of the entry before {@code entry} has the same first {@code symbols}
   * symbols as {@code key}, and 0 if not. With 1, suffixes that start with these symbols may lie
   * below {@link #below}.
   */
  int sharesWithEarlier(int entry, long key, int symbols) {
    long sharedBits = Long.numberOfLeadingZeros(keys[Math.max(0, entry - 1)] ^ key) - 1L;
    return (int)
        (((long) symbols * (bitsPerCode <= WIDEST_PACKED ? bitsPerCode : Byte.SIZE)
                - 1
                - sharedBits)
            >>> 63);
  }

  /**
   * Returns the lower bound for a pattern that was located at an entry: a rank, or -1. It lies one
   * below the last sample with a smaller key, so that the search can probe that sample too.
   */
  int below(int entry) {
    return Math.max(-1, (firstSample[entry] - 1) * SPACING - 1);
  }

  /**
   * Returns the upper bound for a pattern that was located at an entry: a rank, or the number of
   * suffixes. It lies one above the first sample with a greater key, so that the search can probe
   * that sample too.
   */
  int above(int entry, long key) {
    long sample = firstSample[keys[entry] == key ? entry + 1 : entry];
    return (int) Math.min(suffixCount, sample * SPACING + 1);
  }
}
