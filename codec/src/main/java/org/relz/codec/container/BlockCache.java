package org.relz.codec.container;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps the unpacked parts of the blocks that were used last, within a budget. */
final class BlockCache {
  private long budget;

  // The bytes that each cached block holds, in order from the least to the most recently used.
  private final Map<StoredBlock, Long> sizes = new LinkedHashMap<>();
  private long total;

  BlockCache(long budget) {
    this.budget = budget;
  }

  /**
   * Notes that a block was used and may have grown, and drops the least recently used others to
   * make room.
   */
  void touch(StoredBlock block) {
    Long before = sizes.remove(block);
    total += block.memory() - (before == null ? 0 : before);
    shrinkTo(budget);
    sizes.put(block, block.memory());
  }

  void shrinkTo(long bytes) {
    budget = bytes;
    for (Iterator<Map.Entry<StoredBlock, Long>> oldest = sizes.entrySet().iterator();
        total > budget && oldest.hasNext(); ) {
      Map.Entry<StoredBlock, Long> entry = oldest.next();
      total -= entry.getValue();
      entry.getKey().drop();
      oldest.remove();
    }
  }
}
