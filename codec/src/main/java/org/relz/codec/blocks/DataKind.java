package org.relz.codec.blocks;

/** The kinds of data that are coded differently, and what a copy is worth in each, in bits. */
public enum DataKind {
  /**
   * Goes to LZMA2, which finds near copies itself, and loses its context at each copy that we take
   * out.
   */
  TEXT(20, 1, 0.1),
  /** Goes to the base coder, which finds no copies. */
  DNA(7, 2, 2),
  /** Looks random, and is stored. */
  NOISE(24, 8, 8);

  // of() samples one byte in SAMPLE_STEP. The step is a prime, so that it does not keep hitting the
  // same field of fixed-size records.
  private static final int SAMPLE_STEP = 17;

  /** The cost of a token, without the raw bits of its alignment. */
  final double tokenBits;

  /** The bits saved for each byte that is copied from beyond the window of LZMA2. */
  final double farGain;

  /** The bits saved for each byte that is copied from within that window. */
  final double nearGain;

  DataKind(double tokenBits, double farGain, double nearGain) {
    this.tokenBits = tokenBits;
    this.farGain = farGain;
    this.nearGain = nearGain;
  }

  /** Judges from a sample what kind of data {@code bytes[0, length)} is. */
  public static DataKind of(byte[] bytes, int length) {
    int[] counts = new int[256];
    long samples = 0;
    long equalPairs = 0;
    for (int at = 0; at < length; at += SAMPLE_STEP, samples++) {
      equalPairs += counts[bytes[at] & 0xff]++;
    }
    if (counts['A'] + counts['C'] + counts['G'] + counts['T'] + counts['N'] > 0.9 * samples) {
      return DNA;
    }
    // Two random bytes are equal one time in 256. Data is noise if its samples are equal hardly
    // more often.
    return samples > 1000 && equalPairs * 256 < 1.02 * samples * (samples - 1) / 2 ? NOISE : TEXT;
  }
}
