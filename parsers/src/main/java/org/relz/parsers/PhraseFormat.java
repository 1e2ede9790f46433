package org.relz.parsers;

/** The layouts of a phrase file. None has a header: a file is its pairs, source first. */
public enum PhraseFormat {
  /** Two little-endian 8-byte integers. */
  U64,
  /** Two little-endian 5-byte integers, for texts up to 1 TiB. */
  U40,
  /** Two integers of seven bits a byte, low bits first; a set high bit means that more follow. */
  VBYTE,
  /** A line of two decimal numbers with a space between them. */
  TEXT
}
