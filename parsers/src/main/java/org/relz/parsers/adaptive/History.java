package org.relz.parsers.adaptive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.run.Interrupts;

/**
 * The text read so far, in compressed form: the latest blocks as they are, and the older ones as
 * lists of pieces of the {@link Reference}. When its memory is full it forgets pages of the
 * reference and lists of pieces. Before it first does, it <i>spills</i> the text so far to disk,
 * and from then on it spills every block, so that {@link ReadBack} can supply what memory lacks.
 */
final class History implements Closeable {
  /** This many of the latest blocks, the one being read included, are kept as plain bytes. */
  static final int RECENT_BLOCKS = 8;

  final Reference reference = new Reference();
  final PieceLists pieceLists;
  final SpillFile spillFile;
  final ReadBack readBack;
  private final MemoryPlan plan;
  private final @Nullable Block[] recent = new Block[RECENT_BLOCKS];
  private long storedBlocks;
  private final BlockStore store;
  private final Spiller spiller;

  // The first block that is not spilled yet. No block is spilled until memory has to forget.
  private long nextToSpill;
  private boolean hasForgotten;

  History(MemoryPlan plan, Path tempDirectory) {
    this.plan = plan;
    this.pieceLists = new PieceLists(plan.blockBits(), plan.historyBytes());
    this.store = new BlockStore(reference, pieceLists, plan);
    this.spillFile = new SpillFile(tempDirectory, plan.blockBits());
    this.spiller = new Spiller(spillFile, Matcher.inMemory(this));
    this.readBack = new ReadBack(spillFile);
  }

  /**
   * Spills no block before this one, because the owner has another way to read those. The block
   * must not be stored yet.
   */
  void spillFrom(long block) {
    nextToSpill = block;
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
  void store(Block block) throws IOException {
    spillLatest();
    spillFile.publish();
    makeRoom(block.length);
    readBack.earn(block.length);
    PieceList pieces = new PieceList(block.start, plan.blockSize());
    pieceLists.add(pieces);
    store.store(block, pieces);
    pieceLists.finish(pieces);
    storedBlocks++;
  }

  /** Tells whether the block that was stored last is to be spilled, and has not been. */
  boolean hasBlockToSpill() {
    return hasForgotten && nextToSpill == storedBlocks - 1;
  }

  /**
   * Spills the block that was stored last, if that is due. It may run beside the readers of the
   * history. If nobody calls it, the next {@link #store} does.
   */
  void spillLatest() throws IOException {
    if (hasBlockToSpill()) {
      spiller.spill(recentBlock(nextToSpill++));
    }
  }

  /**
   * Grows or forgets until free pages can take {@code bytes}, and the total is within the budget.
   */
  private void makeRoom(int bytes) throws IOException {
    if (pieceLists.isFull()) {
      prepareToForget();
    }
    while (!reference.hasRoomFor(bytes)) {
      if (mayGrowReference()) {
        reference.addSlab();
      } else {
        prepareToForget();
        reference.forgetPage(store.staleBefore());
      }
    }
    while (memory() > plan.historyBytes()) {
      prepareToForget();
      if (pieceLists.memory() > plan.historyBytes() / 16) {
        pieceLists.forgetOne(store.staleBefore());
      } else {
        // The lists are few, so what has grown is the reference's record of its fragments.
        reference.forgetPage(store.staleBefore());
      }
    }
  }

  /** Spills the blocks so far, while memory still has all of them. */
  private void prepareToForget() throws IOException {
    if (!hasForgotten && nextToSpill < storedBlocks) {
      long referenceStart = spiller.spillReference(reference);
      RunCursor runs = new RunCursor(reference, pieceLists);
      for (; nextToSpill < storedBlocks; nextToSpill++) {
        Interrupts.checkBeforeIo();
        spiller.spillStored(nextToSpill << plan.blockBits(), runs, referenceStart);
      }
      spillFile.publish();
    }
    hasForgotten = true;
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
    return Math.min(1L << Reference.ADDRESS_BITS, plan.historyBytes() / 8 * 7);
  }

  private long memory() {
    return reference.memory() + pieceLists.memory();
  }

  @Override
  public void close() throws IOException {
    spillFile.close();
  }
}
