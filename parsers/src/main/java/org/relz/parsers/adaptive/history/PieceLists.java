package org.relz.parsers.adaptive.history;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link PieceList}s of the blocks that are still remembered, found by text position. */
final class PieceLists {
  private final int blockBits;
  private final int mostSlots;
  private final EvictionPolicy usage = new EvictionPolicy();

  // The list of block b is slots[b % slots.length]. The array doubles up to mostSlots. From then
  // on, each new block replaces the one that lies mostSlots blocks earlier.
  private @Nullable PieceList[] slots = new PieceList[1];
  private long listBytes;

  PieceLists(int blockBits, long memory) {
    this.blockBits = blockBits;
    this.mostSlots = (int) Math.min(1 << 24, Long.highestOneBit(memory / 1024));
  }

  /** Returns the list of the block that holds a position, or null if it is forgotten. */
  @Nullable PieceList at(long position) {
    PieceList list = slots[slotOf(position)];
    return list != null && (list.start ^ position) >>> blockBits == 0 ? list : null;
  }

  /** Counts the memory of the latest list, once it has all its pieces. */
  void finish(PieceList list) {
    list.trim();
    listBytes += list.memory();
  }

  /** Adds the list of the next block, which is still to be filled. */
  void add(PieceList list) {
    if (list.start >>> blockBits == slots.length && slots.length < mostSlots) {
      slots = Arrays.copyOf(slots, 2 * slots.length);
    }
    remove(slotOf(list.start));
    slots[slotOf(list.start)] = list;
    usage.start(slotOf(list.start), list.start);
  }

  /**
   * Notes that a copy at {@code position} has used the list that holds the position {@code source}.
   */
  void noteCopy(long source, long position) {
    usage.copy(slotOf(source), 1, position);
  }

  /** Forgets a list that has been of little use lately. There must be at least one. */
  void forgetOne(long staleBefore) {
    remove(usage.pick(slots.length, slot -> slots[slot] != null, staleBefore));
  }

  private void remove(int slot) {
    PieceList list = slots[slot];
    if (list != null) {
      listBytes -= list.memory();
      slots[slot] = null;
    }
  }

  private int slotOf(long position) {
    return (int) (position >>> blockBits) & (slots.length - 1);
  }

  /** Tells whether a further block would take the slot of an earlier one. */
  boolean isFull() {
    return slots.length == mostSlots && slots[mostSlots - 1] != null;
  }

  long memory() {
    return listBytes + (long) Long.BYTES * slots.length + usage.memory();
  }
}
