package org.relz.parsers.adaptive.copies;

/** How hard the {@link LongCopyFinder} searches a block. */
public enum Effort {
  /** For repetitive text, where a short copy may lead to the right one of many versions. */
  THOROUGH(5, 6, Anchors.WINDOW, 0),

  /**
   * For text that is mostly new, if short matches are sought as well. Those find the copies of
   * middling length for less, and on many threads.
   */
  SPARING(6, 6, Anchors.WINDOW, 256),

  /**
   * For the fast levels of the compressor. It takes about a third of the time, and misses most
   * copies below 256 bytes.
   */
  QUICK(6, 7, 128, Long.MAX_VALUE);

  /** One window in 2^anchorBits is an anchor, and one in 2^longKeyBits has a long key. */
  final int anchorBits;

  final int longKeyBits;

  /** A shorter copy is not taken. */
  final int shortestCopy;

  /** The trie is asked at the end of a copy of at least this length. */
  final long shortestForTrie;

  Effort(int anchorBits, int longKeyBits, int shortestCopy, long shortestForTrie) {
    this.anchorBits = anchorBits;
    this.longKeyBits = longKeyBits;
    this.shortestCopy = shortestCopy;
    this.shortestForTrie = shortestForTrie;
  }
}
