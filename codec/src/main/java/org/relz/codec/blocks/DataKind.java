package org.relz.codec.blocks;

/** The kinds of data that are coded differently, and what a copy is worth in each, in bits. */
public enum DataKind {
  /**
   * Goes to LZMA2 or Zstandard, which finds near copies itself, and loses its context at each copy
   * that we take out.
   */
  TEXT(20, 1, 0.1, 0.4),
  /** Bases, or an alignment. As a rule it goes to the base coder, which finds no copies. */
  DNA(7, 2, 2, 2),
  /** Looks random, and is stored. */
  NOISE(24, 8, 8, 8);

  // of() samples one byte in SAMPLE_STEP. The step is a prime, so that it does not keep hitting the
  // same field of fixed-size records.
  private static final int SAMPLE_STEP = 17;

  /** The cost of a token, without the raw bits of its alignment. */
  final double tokenBits;

  /** The bits saved for each byte that is copied from beyond the window of the coder. */
  final double farGain;

  private final double nearGain;
  private final double fastNearGain;

  DataKind(double tokenBits, double farGain, double nearGain, double fastNearGain) {
    this.tokenBits = tokenBits;
    this.farGain = farGain;
    this.nearGain = nearGain;
    this.fastNearGain = fastNearGain;
  }

  /**
   * Returns the bits saved for each byte that is copied from within that window. At a fast level it
   * may be more, since Zstandard finds fewer of those copies itself than LZMA2 does.
   */
  double nearGain(boolean isFast) {
    return isFast ? fastNearGain : nearGain;
  }

  /** Judges from a sample what kind of data {@code bytes[0, length)} is. */
  public static DataKind of(byte[] bytes, int length) {
    int[] counts = new int[256];
    long samples = 0;
    long equalPairs = 0;
    for (int at = 0; at < length; at += SAMPLE_STEP, samples++) {
      equalPairs += counts[bytes[at] & 0xff]++;
    }
    int bases = counts['A'] + counts['C'] + counts['G'] + counts['T'] + counts['N'];
    int gaps = counts['-'] + counts['.'];
    // The rows of an alignment differ by substitutions, as genomes do. If it is mostly gaps, it is
    // best treated as DNA even if it has proteins.
    if (bases + gaps > 0.9 * samples || gaps > 0.6 * samples) {
      return DNA;
    }
    // Two random bytes are equal one time in 256. Data is noise if its samples are equal hardly
    // more often.
    return samples > 1000 && equalPairs * 256 < 1.02 * samples * (samples - 1) / 2 ? NOISE : TEXT;
  }
}
