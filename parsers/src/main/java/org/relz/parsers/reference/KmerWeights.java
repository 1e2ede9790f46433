package org.relz.parsers.reference;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;

/** The square roots of the frequencies of 16-mers, as a reservoir sample estimates them. */
final class KmerWeights {
  /** A place in the reservoir, and two slots of the table. */
  static final int BYTES_PER_SAMPLE = 48;

  private static final int K = 16;

  private final RandomAccessText text;
  // K-mers are known by 63-bit hashes: a collision only misjudges a segment.
  private final long[] hashes;
  private final float[] weights;
  private final long[] lastScored;
  private final byte[] segment = new byte[Epochs.SEGMENT];
  private final long[] kmers = new long[Epochs.SEGMENT];
  private final long[] scratch = new long[Epochs.SEGMENT];
  private long scored;

  KmerWeights(RandomAccessText text, int samples, SplittableRandom random) {
    this.text = text;
    hashes = new long[2 * samples + 1];
    weights = new float[hashes.length];
    lastScored = new long[hashes.length];
    for (long position : reservoir(text.size() - K + 1, samples, random)) {
      Interrupts.check();
      long hash = hash(text.word(position), text.word(position + Long.BYTES));
      int slot = slotOf(hash);
      hashes[slot] = hash;
      weights[slot]++;
    }
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] = (float) Math.sqrt(weights[slot]);
    }
  }

  /**
   * Li's algorithm L, which jumps from one replacement to the next. Sorted, for the disk's sake.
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

  /** Returns the weight of the distinct k-mers of a segment. */
  double score(long start, int length) {
    Interrupts.check();
    scored++;
    double sum = 0;
    for (int i = read(start, length) - 1; i >= 0; i--) {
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
    for (int i = read(start, length) - 1; i >= 0; i--) {
      weights[slotOf(kmers[i])] = 0;
    }
  }

  private int read(long start, int length) {
    text.copy(start, segment, 0, length);
    int count = length - K + 1;
    for (int i = 0; i < count; i++) {
      kmers[i] = hash(Bytes.word(segment, i), Bytes.word(segment, i + Long.BYTES));
    }
    // These loads are wanted only for the cache lines that they bring in.
    for (int i = 0; i < count; i++) {
      scratch[i] = hashes[home(kmers[i])];
    }
    return count;
  }

  private static long hash(long first, long second) {
    return ((Long.rotateLeft(first * Bytes.MIX, 31) ^ second) * Bytes.MIX) | 1;
  }

  private int home(long hash) {
    return (int) (((hash >>> 32) * hashes.length) >>> 32);
  }

  private int slotOf(long hash) {
    int slot = home(hash);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = slot + 1 == hashes.length ? 0 : slot + 1;
    }
    return slot;
  }
}
