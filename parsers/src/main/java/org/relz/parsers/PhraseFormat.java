package org.relz.parsers;

/** The layouts of a phrase file. All but {@link #CHECKED} are bare pairs, source first. */
public enum PhraseFormat {
  /** Two little-endian 8-byte integers. */
  U64,
  /** Two little-endian 5-byte integers, for texts up to 1 TiB. */
  U40,
  /** Two integers of seven bits a byte, low bits first; a set high bit means that more follow. */
  VBYTE,
  /** A line of two decimal numbers with a space between them. */
  TEXT,
  /**
   * The pairs of {@link #VBYTE}, between a header with the {@link ParseReference} and a trailer
   * with n and a checksum. A reader notices if such a file is cut, damaged or lacks its reference.
   */
  CHECKED
}
