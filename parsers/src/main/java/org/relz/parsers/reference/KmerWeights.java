package org.relz.parsers.reference;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;

/**
 * Scores the segments of a text for PRUNE. The weight of a k-mer is its frequency in a random
 * sample of the text's k-mers, raised to the power {@code prune-exponent}. A k-mer that is not in
 * the sample weighs nothing.
 */
final class KmerWeights {
  // A sample takes 8 bytes in the reservoir, and two slots of 20 bytes in the hash table.
  private static final int BYTES_PER_SAMPLE = 48;

  private static final int MOST_SAMPLES = 1 << 29;

  private final RandomAccessText text;
  private final int k;
  // A hash table with linear probing, in three parallel arrays. hashes[slot] identifies a k-mer, or
  // is 0 for a free slot; two k-mers with one hash only make a score inexact. lastScored[slot] is
  // the number of the last segment that counted the k-mer, so that a segment counts it once.
  private final long[] hashes;
  private final float[] weights;
  private final long[] lastScored;
  // The bytes of the segment at hand, and the hash of the k-mer at each of its positions.
  private final byte[] segment;
  private final long[] kmers;
  private final long[] scratch;
  // How many segments have been scored.
  private long scored;

  /** Samples the text, more sparsely than the options say if {@code memory} bytes are too few. */
  KmerWeights(RandomAccessText text, ParseOptions options, long memory, SplittableRandom random) {
    this.text = text;
    k = options.option(ReferenceOptions.PRUNE_K);
    double exponent = options.option(ReferenceOptions.PRUNE_EXPONENT);
    segment = new byte[options.option(ReferenceOptions.SEGMENT_LENGTH)];
    kmers = new long[segment.length];
    scratch = new long[segment.length];
    long positions = Math.max(0, text.size() - k + 1);
    long wanted =
        Math.min(positions, text.size() / options.option(ReferenceOptions.PRUNE_SAMPLING));
    int samples = (int) Math.min(wanted, Math.min(memory / BYTES_PER_SAMPLE, MOST_SAMPLES));
    hashes = new long[2 * samples + 1];
    weights = new float[hashes.length];
    lastScored = new long[hashes.length];
    for (long position : reservoir(positions, samples, random)) {
      Interrupts.check();
      text.copy(position, segment, 0, k);
      long hash = hashKmerAt(0);
      int slot = slotOf(hash);
      hashes[slot] = hash;
      weights[slot]++;
    }
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] = (float) StrictMath.pow(weights[slot], exponent);
    }
  }

  /**
   * Draws {@code size} distinct positions below {@code population} by reservoir sampling. This is
   * Li's algorithm L, which jumps from one replacement in the reservoir to the next. The result is
   * sorted, so that the text is then read front to back.
   */
  private static long[] reservoir(long population, int size, SplittableRandom random) {
    long[] chosen = LongStream.range(0, size).toArray();
    double threshold = 1;
    long position = size - 1L;
    while (size > 0 && position < population) {
      Interrupts.check();
      threshold *= StrictMath.pow(1 - random.nextDouble(), 1.0 / size);
      double jump = StrictMath.log(1 - random.nextDouble()) / StrictMath.log1p(-threshold);
      position += (long) Math.min(jump, (double) population) + 1;
      if (position < population) {
        chosen[random.nextInt(size)] = position;
      }
    }
    Arrays.sort(chosen);
    return chosen;
  }

  /** Returns the total weight of the distinct k-mers of a segment. */
  double score(long start, int length) {
    Interrupts.check();
    scored++;
    double sum = 0;
    for (int i = loadKmers(start, length) - 1; i >= 0; i--) {
      int slot = slotOf(kmers[i]);
      if (hashes[slot] != 0 && lastScored[slot] != scored) {
        lastScored[slot] = scored;
        sum += weights[slot];
      }
    }
    return sum;
  }

  /** Makes the k-mers of a segment weigh nothing from now on. */
  void cover(long start, int length) {
    for (int i = loadKmers(start, length) - 1; i >= 0; i--) {
      weights[slotOf(kmers[i])] = 0;
    }
  }

  /** Puts the hashes of a segment's k-mers into {@code kmers}, and returns how many there are. */
  private int loadKmers(long start, int length) {
    text.copy(start, segment, 0, length);
    int count = length - k + 1;
    for (int i = 0; i < count; i++) {
      kmers[i] = hashKmerAt(i);
    }
    // Prefetch the slots of the table. The values are not used.
    for (int i = 0; i < count; i++) {
      scratch[i] = hashes[home(kmers[i])];
    }
    return count;
  }

  /** Hashes the k-mer at an offset of {@code segment}, word by word. The hash is never 0. */
  private long hashKmerAt(int offset) {
    // Unless k is a multiple of 8, the last word overlaps the word before it.
    int lastWord = offset + k - Long.BYTES;
    long hash = Bytes.word(segment, offset);
    for (int at = offset + Long.BYTES; at < lastWord; at += Long.BYTES) {
      hash = combine(hash, Bytes.word(segment, at));
    }
    return (combine(hash, Bytes.word(segment, lastWord)) * Bytes.MIX) | 1;
  }

  private static long combine(long hash, long word) {
    return Long.rotateLeft(hash * Bytes.MIX, 31) ^ word;
  }

  /** Returns the slot at which probing for a hash starts. */
  private int home(long hash) {
    return (int) (((hash >>> 32) * hashes.length) >>> 32);
  }

  /** Returns the slot that holds a hash, or else the free slot where it would go. */
  private int slotOf(long hash) {
    int slot = home(hash);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = slot + 1 == hashes.length ? 0 : slot + 1;
    }
    return slot;
  }
}
