package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Spells a block as a {@link PieceList}. What its long copies cover becomes pieces of earlier text,
 * and the rest, its <i>new</i> text, is appended to the {@link Reference}.
 */
final class BlockStore {
  // Both ends of a long copy count as new text. A string that occurs for the first time crosses the
  // end of a phrase, so it reaches into the copies on either side, and must be found there.
  // Without a table of k-grams, no margins are needed.
  private static final int HEAD_MARGIN = 8;
  private static final int TAIL_MARGIN = 16;

  // Runs shorter than this, on average, cost more memory than they save. The first few do not
  // count, as a short copy may cross a cut by chance.
  private static final int SHORTEST_RUN = 24;
  private static final int FREE_CUTS = 4;

  // Copies are stored again from when they have lately brought along a cut for every so many bytes,
  // until they bring half as many.
  private static final double BYTES_PER_CUT = 512;

  // So many runs in a row, or more, are stored as one link.
  private static final int RUNS_PER_LINK = 3;

  // The means of cuts and of distances are taken over about so many blocks of copied bytes.
  private static final int CUT_BLOCKS = 2;
  private static final int MEAN_BLOCKS = 16;

  private final Reference reference;
  private final PieceLists lists;
  private final RunCursor runs;
  private final int blockSize;
  private final int headMargin;
  private final int tailMargin;

  // The pieces that would spell a copy: an address or minus a distance, and then a length.
  private long[] draft = new long[64];
  private int draftSize;

  // The runs that a copy reads: an address, and then a length.
  private long[] sources = new long[64];
  private int sourcesSize;

  private long storedEnd;
  private double meanDistance;
  private double cutsPerByte;
  private boolean refreshing;

  BlockStore(Reference reference, PieceLists lists, MemoryPlan plan) {
    this.reference = reference;
    this.lists = lists;
    this.runs = new RunCursor(reference, lists);
    this.blockSize = plan.blockSize();
    this.headMargin = plan.gramTableBytes() > 0 ? HEAD_MARGIN : 0;
    this.tailMargin = plan.gramTableBytes() > 0 ? TAIL_MARGIN : 0;
  }

  /** Fills the block's empty piece list, and its new ranges. */
  void store(Block block, PieceList pieces) {
    Copies copies = block.copies;
    long covered = block.start;
    for (int i = 0; i < copies.size(); i++) {
      // Of the copies that leave no gap, the last one ends furthest.
      while (i + 1 < copies.size() && copies.start(i + 1) <= covered) {
        i++;
      }
      boolean fromLastBlock = covered == block.start && copies.start(i) < covered;
      long from = Math.max(copies.start(i), covered) + (fromLastBlock ? 0 : headMargin);
      covered = copies.end(i);
      long to = covered == block.end() ? covered : covered - tailMargin;
      if (to - from > SHORTEST_RUN) {
        meanDistance +=
            (copies.distance(i) - meanDistance) * (to - from) / (MEAN_BLOCKS * blockSize);
        storeBytes(block, pieces, from, true);
        storeCopy(block, pieces, copies.start(i), to, copies.distance(i));
      }
    }
    storeBytes(block, pieces, block.end(), true);
    storedEnd = block.end();
  }

  /** Appends the block's text up to a position to the reference. */
  private void storeBytes(Block block, PieceList pieces, long to, boolean isNew) {
    while (pieces.end() < to) {
      int address = reference.open(pieces.end());
      int from = pieces.length();
      int length = (int) Math.min(reference.room(), to - pieces.end());
      reference.append(block.bytes, from, length);
      pieces.addDirect(address, length);
      if (isNew) {
        block.newRanges.add(from, from + length, address);
      } else {
        reference.noteCopy(address, length, pieces.end());
      }
    }
  }

  /** Stores the text up to {@code to}, which lies in a copy that began at {@code start}. */
  private void storeCopy(Block block, PieceList pieces, long start, long to, long distance) {
    while (pieces.end() < to) {
      // A copy that overlaps its source is periodic, so a multiple of its distance serves as well.
      // Taking the largest doubles the step each time.
      long periodic = Math.min(blockSize, pieces.end() - start + distance);
      long back = distance * Math.max(1, periodic / distance);
      int length = (int) Math.min(back, to - pieces.end());
      if (!draftPieces(pieces.end() - back, length, back)) {
        for (int i = 0; i < sourcesSize; i += 2) {
          reference.noteSuperseded((int) sources[i], (int) sources[i + 1]);
        }
        storeBytes(block, pieces, pieces.end() + length, false);
        continue;
      }
      for (int i = 0; i < sourcesSize; i += 2) {
        reference.noteCopy((int) sources[i], (int) sources[i + 1], pieces.end());
      }
      for (int i = 0; i < draftSize; i += 2) {
        if (draft[i] < 0) {
          pieces.addLink(-draft[i], (int) draft[i + 1]);
        } else {
          pieces.addDirect((int) draft[i], (int) draft[i + 1]);
        }
      }
    }
  }

  /**
   * Drafts the pieces for a copy from {@code back} bytes before, or returns false if its bytes are
   * better stored again.
   */
  private boolean draftPieces(long source, int length, long back) {
    runs.reset();
    draftSize = 0;
    sourcesSize = 0;
    // A group is the latest runs that were reached through the same link, or through none.
    long groupDistance = -1;
    int groupStart = 0;
    int groupRuns = 0;
    int groupLength = 0;
    for (long at = source, end = source + length; at < end; ) {
      if (!runs.moveTo(at)) {
        return false;
      }
      int size = (int) (Math.min(end, runs.end) - at);
      sources = append(sources, sourcesSize, runs.address, size);
      sourcesSize += 2;
      lists.noteCopy(at, at + back);
      lists.noteCopy(at - runs.linkDistance, at + back);
      if (runs.linkDistance != groupDistance) {
        groupDistance = runs.linkDistance;
        groupStart = draftSize;
        groupRuns = 0;
        groupLength = 0;
      }
      groupLength += size;
      if (++groupRuns < RUNS_PER_LINK) {
        addToDraft(runs.address + at - runs.start, size);
      } else {
        draftSize = groupStart;
        addToDraft(-(back + groupDistance), groupLength);
      }
      at += size;
    }
    countCuts(draftSize / 2 - 1, length);
    return !refreshing && (sourcesSize / 2 - FREE_CUTS) * SHORTEST_RUN <= length;
  }

  /**
   * Each edit of a collection cuts a piece in two, and every later version inherits the cuts, which
   * cost memory and slow comparisons down. Storing the bytes again ends that. It is done for long
   * stretches rather than for single copies, so that the pages of the old bytes fall free whole.
   */
  private void countCuts(int cuts, int length) {
    cutsPerByte += (cuts - cutsPerByte * length) / (CUT_BLOCKS * blockSize);
    refreshing = cutsPerByte * BYTES_PER_CUT > (refreshing ? 0.5 : 1);
  }

  private void addToDraft(long source, int length) {
    draft = append(draft, draftSize, source, length);
    draftSize += 2;
  }

  private static long[] append(long[] pairs, int size, long source, int length) {
    long[] roomy = size < pairs.length ? pairs : Arrays.copyOf(pairs, 2 * size);
    roomy[size] = source;
    roomy[size + 1] = length;
    return roomy;
  }

  /**
   * Returns a position further back than copies have lately reached; see {@link EvictionPolicy}.
   */
  long staleBefore() {
    return storedEnd - (long) (2 * meanDistance);
  }
}
