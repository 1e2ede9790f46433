package org.relz.parsers;

/**
 * Where the reference comes from. RANDOM and PRUNE build an external one from samples of the text;
 * the phrases are then a parse of that reference followed by the text.
 */
public enum ReferenceStrategy {
  /** The first ℓ bytes. */
  PREFIX,
  /** Evenly spread random segments. */
  RANDOM,
  /** The segments that cover the most frequent substrings, by local maximal coverage. */
  PRUNE
}
