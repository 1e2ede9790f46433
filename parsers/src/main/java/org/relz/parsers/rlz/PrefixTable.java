package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Workers;

/**
 * A table of short prefixes that narrows a search of the suffix array before it touches the
 * reference.
 *
 * <p>It holds the leading symbols of every eighth suffix, packed into order-preserving 63-bit keys:
 * about 8 symbols of text, 15 to 31 of DNA. Sampling by rank, unlike indexing by prefix, spends the
 * table where the suffixes are. It takes 1.6 bytes a symbol.
 */
final class PrefixTable implements Serializable {
  private static final int SPACING = 8;
  private static final int RANGE = 256;
  private static final int GROUP = 16;
  private static final int KEY_BITS = 63;
  private static final int WIDEST_PACKED = 4;

  private final int suffixes;
  private final int bits;
  // The rank of a symbol in the reference's alphabet; for an absent one, the complement of the
  // rank that it would have.
  private final int[] codes = new int[256];
  private final long[] keys;
  // The last key of each group. The early steps of a search read these, which stay in the cache.
  private final long[] tops;
  private final int[] firstSample;
  private final int distinct;

  PrefixTable(byte[] reference, int[] sa, Workers workers) throws IOException {
    suffixes = sa.length;
    bits = assignCodes(reference);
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
    tops = new long[count / GROUP + 1];
    Arrays.setAll(tops, group -> keys[Math.min(distinct, group * GROUP + GROUP - 1)]);
  }

  private void sample(byte[] reference, int[] sa, int from, int to) {
    // These loads are wanted only for the cache lines that they bring in.
    for (int sample = from; sample < to; sample++) {
      keys[sample] = reference[sa[sample * SPACING]];
    }
    for (int sample = from; sample < to; sample++) {
      keys[sample] = key(reference, sa[sample * SPACING], reference.length);
    }
  }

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

  /** Returns a key that never orders {@code text[from, to)} wrongly against a suffix. */
  long key(byte[] text, int from, int to) {
    if (bits <= WIDEST_PACKED) {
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
    int shift = KEY_BITS - bits;
    for (int i = from; i < to && shift >= 0; i++, shift -= bits) {
      int code = codes[text[i] & 0xff];
      if (code < 0) {
        // Stop at the first key of the next larger symbol, or at the last one if there is none.
        return ~code < 1 << bits ? key | ((long) ~code << shift) : key | ~(-1L << (shift + bits));
      }
      key |= (long) code << shift;
    }
    return key;
  }

  /** Finds for each key the first entry that is not below it, all searches in lockstep. */
  void locate(long[] wanted, int[] entries, int count) {
    Arrays.fill(entries, 0, count, 0);
    for (int span = tops.length; span > 1; span -= span >>> 1) {
      step(tops, span >>> 1, wanted, entries, count);
    }
    for (int i = 0; i < count; i++) {
      entries[i] *= GROUP;
    }
    for (int half = GROUP / 2; half > 0; half /= 2) {
      step(keys, half, wanted, entries, count);
    }
  }

  private static void step(long[] sorted, int half, long[] wanted, int[] entries, int count) {
    for (int i = 0; i < count; i++) {
      int entry = entries[i];
      entries[i] = entry + (half & (int) ((sorted[entry + half - 1] - wanted[i]) >> 63));
    }
  }

  /** Returns 1 if the sample before an entry may share so many symbols with a key, and 0 if not. */
  int sharesWithEarlier(int entry, long key, int symbols) {
    long sharedBits = Long.numberOfLeadingZeros(keys[Math.max(0, entry - 1)] ^ key) - 1L;
    return (int)
        (((long) symbols * (bits <= WIDEST_PACKED ? bits : Byte.SIZE) - 1 - sharedBits) >>> 63);
  }

  /** Returns a rank, or -1, strictly before a suffix that is smaller than the pattern. */
  int below(int entry) {
    return Math.max(-1, (firstSample[entry] - 1) * SPACING - 1);
  }

  /** Returns a rank, or the length, strictly after a suffix that is greater than the pattern. */
  int above(int entry, long key) {
    long sample = firstSample[keys[entry] == key ? entry + 1 : entry];
    return (int) Math.min(suffixes, sample * SPACING + 1);
  }
}
