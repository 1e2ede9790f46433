package org.relz.codec;

import java.io.IOException;

/** Elias's universal codes for positive integers. */
public enum EliasCode {
  /** A number of w bits is written as w − 1 zeros, followed by those w bits. */
  GAMMA,
  /** A number of w bits is written as w in gamma, followed by its w − 1 low bits. */
  DELTA;

  /** Writes a number of at least 1. */
  public void write(long value, BitWriter out) throws IOException {
    if (value < 1) {
      throw new IllegalArgumentException("Elias codes start at 1, not " + value);
    }
    int width = Long.SIZE - Long.numberOfLeadingZeros(value);
    if (this == GAMMA) {
      out.write(1, width);
    } else {
      GAMMA.write(width, out);
    }
    out.write(value, width - 1);
  }

  /**
   * Reads a number.
   *
   * @throws CorruptDataException if the bits end first, or spell 2^63 or more
   */
  public long read(BitReader in) throws IOException {
    long width = this == GAMMA ? 1 : GAMMA.read(in);
    while (this == GAMMA && width < Long.SIZE && in.read(1) == 0) {
      width++;
    }
    if (width >= Long.SIZE) {
      throw new CorruptDataException("an Elias code spells 2^63 or more");
    }
    return (1L << (width - 1)) | in.read((int) width - 1);
  }
}
