package org.relz.parsers.adaptive.history;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.io.StopSignals;

/**
 * The text read so far, in compressed form: the latest blocks as they are, and the older ones as
 * lists of pieces of the {@link Reference}. When its memory is full it forgets pages of the
 * reference and lists of pieces. Before it first does, it <i>spills</i> the text so far to disk,
 * and from then on it spills every block, so that {@link ReadBack} can supply what memory lacks.
 */
public final class History implements Closeable {
  /**
   * How a history is made.
   *
   * @param blockBits the text comes in blocks of 2^blockBits bytes
   * @param memory the most bytes for the reference and the lists of pieces
   * @param unstoredBlocks how many blocks may be in use before they are stored
   * @param storedBlocks how many of the latest stored blocks must stay in use
   * @param keepsMargins whether the ends of a long copy count as new text, for the sake of short
   *     matches
   */
  public record Plan(
      int blockBits, long memory, int unstoredBlocks, int storedBlocks, boolean keepsMargins) {
    /** The usual size of a block. */
    public static final int BLOCK_BITS = 18;

    /**
     * A smaller budget is raised to this. The difference comes out of the 16 MiB that every call
     * may take for buffers.
     */
    public static final long SMALLEST_BUDGET = 3 << 20;

    /** Returns the plan for a caller that fills, uses and stores one block after another. */
    public static Plan forOneBlockAtATime(long memory) {
      return new Plan(BLOCK_BITS, memory, 1, 0, false);
    }

    int blockSize() {
      return 1 << blockBits;
    }
  }

  // At least this many of the latest stored blocks are also kept as plain bytes.
  private static final int RECENT_BLOCKS = 6;

  // Text is mostly new above this share, averaged over about MEAN_BLOCKS blocks.
  private static final double MOSTLY_NEW = 0.3;
  private static final int MEAN_BLOCKS = 4;

  public final Reference reference = new Reference();
  final PieceLists pieceLists;
  final SpillFile spillFile;
  final ReadBack readBack;
  private final Plan plan;
  private final @Nullable Block[] recent;
  private long budget;
  private long storedBlocks;

  // The new text of all stored blocks, and a moving average of its share in the latest.
  private long newBytes;
  private double newShare;

  private final BlockStore store;
  private final Spiller spiller;

  // The first block that is not spilled yet. No block is spilled until memory has to forget.
  private long nextToSpill;
  private boolean hasForgotten;

  public History(Plan plan, Path tempDirectory) {
    this.plan = plan;
    this.budget = plan.memory();
    this.recent = new Block[Math.max(RECENT_BLOCKS, plan.storedBlocks()) + plan.unstoredBlocks()];
    this.pieceLists = new PieceLists(plan.blockBits(), budget);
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
  public Block recentBlock(long number) {
    int slot = (int) (number % recent.length);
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
    return number >= storedBlocks - RECENT_BLOCKS ? recentBlock(number) : null;
  }

  /** Stores the next block, whose long copies are known, and fills in its new ranges. */
  public void store(Block block) throws IOException {
    spillLatest();
    spillFile.publish();
    makeRoom(block.length);
    readBack.earn(block.length);
    PieceList pieces = new PieceList(block.start, plan.blockSize());
    pieceLists.add(pieces);
    store.store(block, pieces);
    pieceLists.finish(pieces);
    storedBlocks++;
    newBytes += block.newRanges.bytes();
    newShare += ((double) block.newRanges.bytes() / blockSize() - newShare) / MEAN_BLOCKS;
  }

  /** Tells whether much of the latest blocks is new text, as in prose or a first version. */
  public boolean isMostlyNew() {
    return newShare > MOSTLY_NEW;
  }

  /**
   * Tells whether memory is nearly full, and mostly of copies that were stored again, as it is for
   * a collection of many short versions. Spilling those is slow, and seldom gains a phrase.
   */
  public boolean isFillingWithCopies() {
    return !hasForgotten && memory() > budget / 4 * 3 && newBytes < reference.heldBytes() / 4;
  }

  /** Lets the history use more memory than its plan says. */
  public void enlarge(long bytes) {
    budget += bytes;
  }

  /** Tells whether the block that was stored last is to be spilled, and has not been. */
  public boolean hasBlockToSpill() {
    return hasForgotten && nextToSpill == storedBlocks - 1;
  }

  /**
   * Spills the block that was stored last, if that is due. It may run beside the readers of the
   * history. If nobody calls it, the next {@link #store} does.
   */
  public void spillLatest() throws IOException {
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
    while (memory() > budget) {
      prepareToForget();
      if (pieceLists.memory() > budget / 16) {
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
        StopSignals.checkInterrupt();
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
    long forLists = Math.max(budget / 8, Math.min(budget / 2, pieceLists.memory() / 4 * 5));
    return reference.slabBytes() + Reference.SLAB <= mostAddresses()
        && reference.memory() + Reference.SLAB + forLists <= budget;
  }

  public int blockSize() {
    return plan.blockSize();
  }

  /** Returns a bound on the addresses of the reference, which is a power of two. */
  public long mostAddresses() {
    return Math.min(
        1L << Reference.ADDRESS_BITS, 2 * Long.highestOneBit(plan.memory() / 8 * 7 - 1));
  }

  private long memory() {
    return reference.memory() + pieceLists.memory();
  }

  @Override
  public void close() throws IOException {
    spillFile.close();
  }
}
