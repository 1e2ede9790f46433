package org.relz.parsers.adaptive.history;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.cover.Intervals;

/**
 * Writes blocks to the {@link SpillFile}. A long copy becomes pieces that point to where the file
 * already has its source, so a version that repeats an earlier one takes little more than its
 * edits.
 *
 * <p>The lists in memory would serve badly on disk: they have a piece for every short copy, from
 * anywhere in the text, and each piece would cost a seek. Here a block points only to those
 * <i>regions</i> of the file that supply it with enough bytes to be worth a seek. It stores all its
 * other bytes itself.
 */
final class Spiller {
  private static final int REGION_BITS = 16;
  private static final int BYTES_PER_SEEK = 2048;

  // A shorter piece takes more room in the list than its bytes would.
  private static final int SHORTEST_PIECE = 8;

  // Finding the source of a copy in the file may itself take a read. It is not tried for a copy
  // of fewer than SHORTEST_FAR_COPY bytes, unless the source lies within NEAR bytes of the copy or
  // of the previous source.
  private static final int SHORTEST_FAR_COPY = 256;
  private static final int NEAR = 1 << 16;

  private final SpillFile file;
  private final SpillReader reader;
  private final Matcher text;

  // The bytes that the block stores itself are own[0, ownLength).
  private byte[] own = new byte[0];
  private int ownLength;

  // How many bytes of the block each region supplies. Two regions may share a counter. Its sum is
  // then too high, and the block may point to a region that is not worth the seek.
  private final int[] supplied = new int[1 << 10];

  private long latestDistance;

  /** Makes a spiller that takes the bytes of its blocks from {@code text}. */
  Spiller(SpillFile file, Matcher text) {
    this.text = text;
    this.file = file;
    this.reader = new SpillReader(file);
  }

  /** Appends the next block, whose long copies are known. */
  void spill(Block block) throws IOException {
    begin();
    append(draft(block), block.end());
  }

  /** Writes the reference as it is, and returns where its address 0 lies in the file. */
  long spillReference(Reference reference) throws IOException {
    long start = file.nextAddress();
    for (long address = 0; address < reference.slabBytes(); address += Reference.SLAB) {
      byte[] slab = reference.slab(address);
      file.appendBytes(slab);
      file.appendBytes(new byte[Reference.SLAB - slab.length]);
    }
    return start;
  }

  /**
   * Appends the full block at {@code start}, all of which memory has, as pieces of the reference
   * that {@link #spillReference} has written. That takes no look-up on disk.
   */
  void spillStored(long start, RunCursor runs, long referenceStart) throws IOException {
    begin();
    long end = start + file.blockSize();
    PieceList pieces = new PieceList(start, file.blockSize());
    while (pieces.end() < end
        && pieces.size() <= SpillFile.MOST_PIECES
        && runs.moveTo(pieces.end())) {
      long address = referenceStart + runs.address + pieces.end() - runs.start;
      pieces.addDirect(address, (int) (runs.end - pieces.end()));
    }
    storeBytes(pieces, end);
    append(pieces, end);
  }

  private void begin() {
    text.reset();
    own = own.length > 0 ? own : new byte[file.blockSize()];
    ownLength = 0;
  }

  private void append(PieceList draft, long end) throws IOException {
    PieceList pieces = new PieceList(draft.start, file.blockSize());
    if (draft.size() <= SpillFile.MOST_PIECES) {
      addUnlessCostly(draft, pieces);
    } else {
      // Every version inherits the cuts of its source. Storing a block whole starts afresh.
      ownLength = 0;
      storeBytes(pieces, end);
    }
    file.append(pieces, own, ownLength);
  }

  /** Returns pieces that point into the file wherever a copy allows it. */
  private PieceList draft(Block block) throws IOException {
    PieceList pieces = new PieceList(block.start, file.blockSize());
    Intervals copies = block.copies;
    for (int i = 0; i < copies.size() && pieces.size() <= SpillFile.MOST_PIECES; i++) {
      long distance = copies.distance(i);
      long from = Math.max(pieces.end(), copies.start(i));
      boolean isScattered = Math.min(distance, Math.abs(distance - latestDistance)) >= NEAR;
      if (!isScattered || copies.end(i) - from >= SHORTEST_FAR_COPY) {
        latestDistance = distance;
        storeBytes(pieces, from);
        addCopy(block, pieces, copies.start(i), copies.end(i), distance, isScattered);
      }
    }
    storeBytes(pieces, block.end());
    return pieces;
  }

  /**
   * Spells the text from the end of {@code pieces} on, which lies in a copy {@code [start, end)}.
   */
  private void addCopy(
      Block block, PieceList pieces, long start, long end, long distance, boolean isScattered)
      throws IOException {
    // A copy that overlaps its source is periodic. Each piece would be as short as the period, so
    // the first periods are stored, and later text takes its source from as far back as it can.
    if (distance < SHORTEST_FAR_COPY) {
      storeBytes(pieces, Math.min(end, start + SHORTEST_FAR_COPY));
    }
    while (pieces.end() < end && pieces.size() <= SpillFile.MOST_PIECES) {
      long source =
          pieces.end()
              - BlockStore.furthestDistance(pieces.end() - start, distance, file.blockSize());
      if (source < block.start && !file.has(source)) {
        storeBytes(pieces, end);
        return;
      }
      // The next copy will hardly come from the same segment, so its list is not worth caching.
      if (source < block.start && isScattered) {
        reader.addPieces(source, (int) (end - pieces.end()), pieces);
        continue;
      }
      PieceList list = source < block.start ? reader.listAt(source) : pieces;
      int offset = (int) (source - list.start);
      int to = (int) Math.min(list.length(), offset + end - pieces.end());
      for (int piece = list.find(offset); offset < to; piece++) {
        int length = Math.min(to, list.from(piece + 1)) - offset;
        pieces.addDirect(list.address(piece) + offset - list.from(piece), length);
        offset += length;
      }
    }
  }

  /** Adds the pieces of a draft to a list, or their bytes if they are not worth a seek. */
  private void addUnlessCostly(PieceList draft, PieceList pieces) {
    Arrays.fill(supplied, 0);
    for (int piece = 0; piece < draft.size(); piece++) {
      supplied[regionOf(draft.address(piece))] += draft.length(piece);
    }
    for (int piece = 0; piece < draft.size(); piece++) {
      long address = draft.address(piece);
      int length = draft.length(piece);
      if (address >= file.nextAddress()
          || (length >= SHORTEST_PIECE && supplied[regionOf(address)] >= BYTES_PER_SEEK)) {
        pieces.addDirect(address, length);
      } else {
        storeBytes(pieces, pieces.end() + length);
      }
    }
  }

  private int regionOf(long address) {
    return (int) (address >>> REGION_BITS) & (supplied.length - 1);
  }

  /** Stores the text from the end of {@code pieces} up to the position {@code to}. */
  private void storeBytes(PieceList pieces, long to) {
    int length = (int) (to - pieces.end());
    if (length > 0) {
      text.read(pieces.end(), own, ownLength, length);
      pieces.addDirect(file.nextAddress() + ownLength, length);
      ownLength += length;
    }
  }
}
