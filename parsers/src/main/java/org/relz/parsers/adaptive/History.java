package org.relz.parsers.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * The text read so far, in compressed form: the latest blocks as they are, and the older ones as
 * lists of pieces of the {@link Reference}. When its memory is full it forgets pages of the
 * reference and lists of pieces, and the text that they spelled can no longer be read.
 */
final class History {
  /** This many of the latest blocks, the one being read included, are kept as plain bytes. */
  static final int RECENT_BLOCKS = 8;

  final Reference reference = new Reference();
  final PieceLists pieceLists;
  private final MemoryPlan plan;
  private final @Nullable Block[] recent = new Block[RECENT_BLOCKS];
  private long storedBlocks;
  private final BlockStore store;

  History(MemoryPlan plan) {
    this.plan = plan;
    this.pieceLists = new PieceLists(plan.blockBits(), plan.historyBytes());
    this.store = new BlockStore(reference, pieceLists, plan);
  }

  /**
   * Returns the {@link Block} for a block number. The objects are reused in a ring, so one that has
   * not been filled yet still holds an older block.
   */
  Block recentBlock(long number) {
    int slot = (int) number & (RECENT_BLOCKS - 1);
    Block block = recent[slot];
    if (block == null) {
      block = new Block(plan.blockSize());
      recent[slot] = block;
    }
    return block;
  }

  /** Returns the block that holds a position, or null if that is not one of the recent ones. */
  @Nullable Block recentBlockAt(long position) {
    long number = position >>> plan.blockBits();
    // Two blocks of the ring are not stored yet: one is being searched for long copies, and the
    // next is being read.
    return number >= storedBlocks + 2 - RECENT_BLOCKS ? recentBlock(number) : null;
  }

  /** Stores the next block, whose long copies are known, and fills in its new ranges. */
  void store(Block block) {
    makeRoom(block.length);
    PieceList pieces = new PieceList(block.start, plan.blockSize());
    pieceLists.add(pieces);
    store.store(block, pieces);
    pieceLists.finish(pieces);
    storedBlocks++;
  }

  /**
   * Grows or forgets until free pages can take {@code bytes}, and the total is within the budget.
   */
  private void makeRoom(int bytes) {
    while (!reference.hasRoomFor(bytes)) {
      if (mayGrowReference()) {
        reference.addSlab();
      } else {
        reference.forgetPage(store.staleBefore());
      }
    }
    while (memory() > plan.historyBytes()) {
      if (pieceLists.memory() > plan.historyBytes() / 16) {
        pieceLists.forgetOne(store.staleBefore());
      } else {
        // The lists are few, so what has grown is the reference's record of its fragments.
        reference.forgetPage(store.staleBefore());
      }
    }
  }

  /**
   * Tells whether another slab fits. Slabs are never given back, so the reference must leave room
   * for the piece lists: their present size and a quarter more, but at least an eighth of the
   * budget and at most half.
   */
  private boolean mayGrowReference() {
    long budget = plan.historyBytes();
    long forLists = Math.max(budget / 8, Math.min(budget / 2, pieceLists.memory() / 4 * 5));
    return reference.slabBytes() + Reference.SLAB <= mostAddresses()
        && reference.memory() + Reference.SLAB + forLists <= budget;
  }

  /** Returns a bound on the addresses of the reference. */
  long mostAddresses() {
    return Math.min(Reference.MOST_BYTES, plan.historyBytes() / 8 * 7);
  }

  /** Tells whether storing the next block may forget anything. */
  boolean mayForgetSoon() {
    // One more slab is enough for a block. The tables of pages may have to double for it.
    long growth = 2L * Reference.SLAB + plan.historyBytes() / 64;
    return !mayGrowReference() || memory() + growth > plan.historyBytes() || pieceLists.isFull();
  }

  boolean isQuarterFull() {
    return memory() > plan.historyBytes() / 4;
  }

  private long memory() {
    return reference.memory() + pieceLists.memory();
  }
}
