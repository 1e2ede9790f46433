package org.relz.parsers.adaptive.copies;

import org.relz.parsers.adaptive.history.Block;

/**
 * The anchors of a block that have a long key, hashed in advance on any thread. They are what the
 * {@link LongCopyFinder} looks up in text that is mostly new. The finder finds the same copies
 * without a list, but then has to hash the text itself, and cannot overlap its cache misses.
 */
public final class AnchorList {
  // A block with more anchors than this gets no list. Only a short period gives so many.
  private static final int BYTES_PER_ANCHOR = 16;

  // By anchor: its offset, the rolling hash of its window, and its long key. The last offset is
  // followed by Integer.MAX_VALUE.
  int[] offsets = new int[0];
  long[] hashes = new long[0];
  long[] longKeys = new long[0];
  int size;

  // The position of the block that the list is for.
  private long start = -1;

  /** Lists the anchors of a block. */
  public void fill(Block block) {
    int most = block.length / BYTES_PER_ANCHOR;
    if (offsets.length <= most) {
      offsets = new int[most + 1];
      hashes = new long[most + 1];
      longKeys = new long[most + 1];
    }
    size = Anchors.list(block, Effort.SPARING.anchorBits, offsets, hashes, most);
    offsets[size] = Integer.MAX_VALUE;
    addLongKeys(block.bytes);
    start = size < most ? block.start : -1;
  }

  private void addLongKeys(byte[] text) {
    for (int i = 0; i < size; i++) {
      if (offsets[i] + 1 >= Anchors.LONG_WINDOW) {
        longKeys[i] = Anchors.longKey(hashes[i], offsets[i], text);
      }
    }
  }

  boolean isFor(Block block) {
    return start == block.start;
  }
}
