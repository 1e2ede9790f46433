package org.relz.parsers.adaptive;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The {@link PieceList}s of the blocks that are still remembered, found by text position. */
final class PieceLists {
  private final int blockBits;
  private final int mostSlots;
  private final SplittableRandom random = new SplittableRandom(2);

  // Block b has slot b modulo the length, which stops doubling at mostSlots. From then on a block
  // takes the place of the one that many blocks earlier.
  private @Nullable PieceList[] slots = new PieceList[1];
  private long listBytes;

  PieceLists(int blockBits, long memory) {
    this.blockBits = blockBits;
    this.mostSlots = (int) Math.min(1 << 24, Long.highestOneBit(memory / 256));
  }

  /** Returns the list of the block that holds a position, or null if it is forgotten. */
  @Nullable PieceList at(long position) {
    PieceList list = slots[slotOf(position)];
    return list != null && (list.start ^ position) >>> blockBits == 0 ? list : null;
  }

  /** Counts the memory of the latest list, which has all its pieces now. */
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
  }

  /** Forgets the less used of two lists drawn at random. There must be at least one. */
  void forgetOne() {
    int first = draw();
    int second = draw();
    remove(takeUses(first) <= takeUses(second) ? first : second);
  }

  private int draw() {
    int slot = random.nextInt(slots.length);
    while (slots[slot] == null) {
      slot = random.nextInt(slots.length);
    }
    return slot;
  }

  /** Returns a list's uses and halves them, so that old uses fade. */
  private int takeUses(int slot) {
    PieceList list = requireNonNull(slots[slot]);
    int uses = list.uses;
    list.uses >>>= 1;
    return uses;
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

  long memory() {
    return listBytes + (long) Long.BYTES * slots.length;
  }
}
