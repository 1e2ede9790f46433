package org.relz.parsers;

/**
 * Where the reference comes from. RANDOM and PRUNE build an external one from samples of the text;
 * the phrases are then a parse of that reference followed by the text.
 */
public enum ReferenceStrategy {
  /** The first ℓ bytes of the text. */
  PREFIX,
  /** One random segment from each of many equal stretches of the text. */
  RANDOM,
  /**
   * From each such stretch, the segment that adds the most frequent substrings to the reference.
   */
  PRUNE
}
