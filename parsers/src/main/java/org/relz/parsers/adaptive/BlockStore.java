package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Spells a block as a {@link PieceList}. What its long copies cover becomes pieces of earlier text,
 * and the rest, its <i>new</i> text, is appended to the {@link Reference}.
 */
final class BlockStore {
  // Both ends of a long copy count as new text. A string that occurs for the first time crosses the
  // end of a phrase, so it reaches into the copies on either side, and must be found there.
  private static final int HEAD_MARGIN = 8;
  private static final int TAIL_MARGIN = 16;

  // Runs shorter than this, on average, cost more memory than they save.
  private static final int SHORTEST_RUN = 24;

  // Comparing through pieces shorter than this, on average, is several times slower than through
  // plain bytes. Neither limit counts the first few, as a short copy may cross a cut by chance.
  private static final int SHORTEST_PIECE = 512;
  private static final int FREE_CUTS = 4;

  // So many runs in a row, or more, are stored as one link.
  private static final int RUNS_PER_LINK = 3;

  private final Reference reference;
  private final RunCursor runs;
  private final int blockSize;

  // The pieces that would spell a copy: an address or minus a distance, and then a length.
  private long[] draft = new long[64];
  private int draftSize;

  BlockStore(Reference reference, PieceLists lists, int blockSize) {
    this.reference = reference;
    this.runs = new RunCursor(reference, lists);
    this.blockSize = blockSize;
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
      long from = Math.max(copies.start(i), covered) + (fromLastBlock ? 0 : HEAD_MARGIN);
      covered = copies.end(i);
      long to = covered == block.end() ? covered : covered - TAIL_MARGIN;
      if (to - from > SHORTEST_RUN) {
        storeBytes(block, pieces, from, true);
        storeCopy(block, pieces, copies.start(i), to, copies.distance(i));
      }
    }
    storeBytes(block, pieces, block.end(), true);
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
        storeBytes(block, pieces, pieces.end() + length, false);
        continue;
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
   *
   * <p>Each edit of a collection cuts a piece in two, and every later version inherits the cuts.
   * Storing the bytes again ends that. For L bytes, the memory is least if that happens at about √L
   * pieces; it happens sooner where the pieces would be slow to compare.
   */
  private boolean draftPieces(long source, int length, long back) {
    runs.reset();
    draftSize = 0;
    int allRuns = 0;
    // A group is the latest runs that were reached through the same link, or through none.
    long groupDistance = -1;
    int groupStart = 0;
    int groupRuns = 0;
    int groupLength = 0;
    for (long at = source, end = source + length; at < end; allRuns++) {
      if (!runs.moveTo(at)) {
        return false;
      }
      int size = (int) (Math.min(end, runs.end) - at);
      runs.use(size);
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
    long count = draftSize / 2;
    return count * (count + 16) <= length
        && (count - FREE_CUTS) * SHORTEST_PIECE <= length
        && (allRuns - FREE_CUTS) * SHORTEST_RUN <= length;
  }

  private void addToDraft(long source, int length) {
    if (draftSize == draft.length) {
      draft = Arrays.copyOf(draft, 2 * draftSize);
    }
    draft[draftSize++] = source;
    draft[draftSize++] = length;
  }
}
