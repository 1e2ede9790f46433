package org.relz.parsers.adaptive.history;

import java.util.Arrays;
import org.relz.parsers.cover.Intervals;

/**
 * Step 2: stores a block as a {@link PieceList}. The block's new text is appended to the {@link
 * Reference}. A long copy takes no bytes there: it becomes pieces that point to where its source is
 * already stored.
 *
 * <p>A source may itself be stored in many runs, and then the copy needs many pieces. A <i>cut</i>
 * is the boundary between two of them. Two things keep cuts in check. Consecutive runs that one
 * link can stand for become that link. And a copy with too many cuts is <i>stored again</i>, as
 * bytes in the reference, so that later copies of it are in one piece.
 */
final class BlockStore {
  // The first HEAD_MARGIN and the last TAIL_MARGIN bytes of a long copy count as new text. The
  // first occurrence of a string may reach into the copies on either side of a gap, and the k-gram
  // table must find it there. A history without that table needs no margins.
  private static final int HEAD_MARGIN = 8;
  private static final int TAIL_MARGIN = 16;

  // A copy whose runs average fewer than SHORTEST_RUN bytes is stored again, since its pieces would
  // take more memory than they save. FREE_CUTS runs are left out of that average, because a short
  // copy may cross a cut by chance.
  private static final int SHORTEST_RUN = 24;
  private static final int FREE_CUTS = 4;

  // All copies are stored again while cuts are frequent: from when there is one in BYTES_PER_CUT
  // copied bytes, until there are half as many. See countCuts.
  private static final double BYTES_PER_CUT = 512;

  // A copy of text that only the disk has is stored again if its next use is likely to come before
  // memory would forget it. That is not so if it reaches back further than the memory is long: such
  // a copy, of at least this many bytes, is left to the disk too.
  private static final int SHORTEST_ON_DISK = 256;

  // This many consecutive runs, or more, are replaced by one link.
  private static final int RUNS_PER_LINK = 3;

  // cutsPerByte and meanDistance are moving averages, over about this many blocks of copied bytes.
  private static final int CUT_BLOCKS = 2;
  private static final int MEAN_BLOCKS = 16;

  private final Reference reference;
  private final PieceLists lists;
  private final RunCursor runs;
  private final long historyBytes;
  private final int blockSize;
  private final int headMargin;
  private final int tailMargin;

  // The pieces that would spell the current copy. draft[2i] is the address of a direct piece, or
  // minus the distance of a link; draft[2i + 1] is the length. draftSize counts longs.
  private long[] draft = new long[64];
  private int draftSize;

  // The runs that the current copy reads: runsRead[2i] is an address and runsRead[2i + 1] a length.
  private long[] runsRead = new long[64];
  private int runsReadSize;

  private long storedEnd;
  private double meanDistance;
  private double cutsPerByte;
  private boolean storingAgain;
  // Whether memory lacks some of the source of the current copy.
  private boolean sourceIsOnDisk;

  BlockStore(Reference reference, PieceLists lists, History.Plan plan) {
    this.reference = reference;
    this.lists = lists;
    this.runs = new RunCursor(reference, lists);
    this.historyBytes = plan.memory();
    this.blockSize = plan.blockSize();
    this.headMargin = plan.keepsMargins() ? HEAD_MARGIN : 0;
    this.tailMargin = plan.keepsMargins() ? TAIL_MARGIN : 0;
  }

  /** Fills in the block's piece list, which must be empty, and its new ranges. */
  void store(Block block, PieceList pieces) {
    Intervals copies = block.copies;
    long covered = block.start;
    for (int i = 0; i < copies.size(); i++) {
      // Of the copies that start within the covered text, take the last: it ends furthest.
      while (i + 1 < copies.size() && copies.start(i + 1) <= covered) {
        i++;
      }
      // Where a copy merely crosses the edge of a block, it gets no margin.
      boolean beganInLastBlock = covered == block.start && copies.start(i) < covered;
      long from = Math.max(copies.start(i), covered) + (beganInLastBlock ? 0 : headMargin);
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

  /**
   * Appends the block's text from the end of {@code pieces} up to the position {@code to} to the
   * reference.
   *
   * @param isNew whether this is new text, which is to be indexed, rather than a copy stored again
   */
  private void storeBytes(Block block, PieceList pieces, long to, boolean isNew) {
    while (pieces.end() < to) {
      long address = reference.open(pieces.end());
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

  /**
   * Stores the text from the end of {@code pieces} up to {@code to}. That text lies in a copy that
   * began at {@code start}.
   */
  private void storeCopy(Block block, PieceList pieces, long start, long to, long distance) {
    while (pieces.end() < to) {
      // The source of a piece must be stored already, so one step covers at most as many bytes as
      // it reaches back. In a periodic copy, the furthest distance doubles the step each time.
      long back = furthestDistance(pieces.end() - start, distance, blockSize);
      int length = (int) Math.min(back, to - pieces.end());
      if (!draftPieces(pieces.end() - back, length, back)) {
        if (sourceIsOnDisk && back > historyBytes && length >= SHORTEST_ON_DISK) {
          pieces.addOnDisk(length);
          continue;
        }
        for (int i = 0; i < runsReadSize; i += 2) {
          reference.noteSuperseded(runsRead[i], (int) runsRead[i + 1]);
        }
        storeBytes(block, pieces, pieces.end() + length, false);
        continue;
      }
      for (int i = 0; i < runsReadSize; i += 2) {
        reference.noteCopy(runsRead[i], (int) runsRead[i + 1], pieces.end());
      }
      for (int i = 0; i < draftSize; i += 2) {
        if (draft[i] < 0) {
          pieces.addLink(-draft[i], (int) draft[i + 1]);
        } else {
          pieces.addDirect(draft[i], (int) draft[i + 1]);
        }
      }
    }
  }

  /**
   * Returns the furthest distance from which a copy can go on after {@code done} bytes. A copy that
   * overlaps its source is periodic, so multiples of its distance serve too, here up to {@code
   * most}.
   */
  static long furthestDistance(long done, long distance, int most) {
    return distance * Math.max(1, Math.min(most, done + distance) / distance);
  }

  /**
   * Fills {@code draft} and {@code runsRead} for a copy of the text at {@code source}, which lies
   * {@code back} bytes before the copy. Returns false if pieces will not do, because its source is
   * forgotten or has too many cuts.
   */
  private boolean draftPieces(long source, int length, long back) {
    runs.reset();
    draftSize = 0;
    runsReadSize = 0;
    // A group is a series of consecutive runs that were reached through links of one distance, or
    // through none. One link can stand for a whole group. That link skips the group's own link and
    // points straight at the direct pieces, so no link ever leads to another.
    long groupDistance = -1;
    int groupStart = 0;
    int groupRuns = 0;
    int groupLength = 0;
    for (long at = source, end = source + length; at < end; ) {
      sourceIsOnDisk = !runs.moveTo(at);
      if (sourceIsOnDisk) {
        return false;
      }
      int size = (int) (Math.min(end, runs.end) - at);
      runsRead = append(runsRead, runsReadSize, runs.address, size);
      runsReadSize += 2;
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
    return !storingAgain && (runsReadSize / 2 - FREE_CUTS) * SHORTEST_RUN <= length;
  }

  /**
   * Updates the average of cuts, and decides whether copies are to be stored again. Each edit in a
   * collection cuts a piece in two, and every later version inherits the cut, which costs memory
   * and slows comparisons down. Storing again goes on for a long stretch, rather than for single
   * copies, so that whole pages of old bytes fall out of use and can be forgotten.
   */
  private void countCuts(int cuts, int length) {
    cutsPerByte += (cuts - cutsPerByte * length) / (CUT_BLOCKS * blockSize);
    storingAgain = cutsPerByte * BYTES_PER_CUT > (storingAgain ? 0.5 : 1);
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
   * Returns the position that lies twice the mean distance of copies back. A page or list that no
   * copy has used since then is stale; see {@link EvictionPolicy}.
   */
  long staleBefore() {
    return storedEnd - (long) (2 * meanDistance);
  }
}
