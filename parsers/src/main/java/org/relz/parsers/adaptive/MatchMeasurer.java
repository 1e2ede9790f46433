package org.relz.parsers.adaptive;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;

/**
 * Step 4, for one segment of the {@link Queries}: turns its candidates into {@link ShortMatches},
 * by comparing each with the {@link Reference} in both directions. Every match starts in the
 * segment's new text.
 */
final class MatchMeasurer {
  // A candidate is compared for at most this many bytes each way. The PhraseChooser compares
  // further if it takes the match.
  private static final int FOLLOWED = 128;

  // With more, the sources that a batch has loaded would leave the first-level cache before their
  // use.
  private static final int BATCH = 128;

  // Neighbouring positions of one match give candidates with the same difference, address minus
  // offset. Of those that follow each other within SAME_MATCH_WITHIN bytes, only the first is
  // measured. latest[difference & 0xff] is the latest candidate: its difference in the high 32
  // bits, and its offset in the low 32.
  private static final int SAME_MATCH_WITHIN = 4;
  private final long[] latest = new long[256];

  private final Reference reference;
  private final int segment;

  // By part: the cell that holds the answer for its next position.
  private final int[] nextCells = new int[Queries.PARTS];

  // The batch: each candidate's offset, its address, and the offset at which its new range starts.
  private final int[] offsets = new int[2 * BATCH];
  private final long[] addresses = new long[2 * BATCH];
  private final int[] rangeStarts = new int[2 * BATCH];
  private int size;

  @SuppressWarnings("unused") // Keeps the compiler from dropping the loads that fill the cache.
  private int loaded;

  MatchMeasurer(Reference reference, int segment) {
    this.reference = reference;
    this.segment = segment;
  }

  void measure(Block block, Queries queries, ShortMatches matches) {
    if (queries.sliceStart(segment, 0) == queries.sliceStart(segment, Queries.PARTS)) {
      return;
    }
    Arrays.fill(latest, Long.MIN_VALUE);
    for (int part = 0; part < Queries.PARTS; part++) {
      nextCells[part] = queries.sliceStart(segment, part);
    }
    block.newRanges.forEach(
        queries.segmentStart(segment),
        queries.segmentStart(segment + 1),
        (start, end, shift) -> {
          for (int from = start; from < end; from += BATCH) {
            collect(queries, start, from, Math.min(end, from + BATCH));
            if (size >= BATCH) {
              measureBatch(block, matches);
            }
          }
        });
    measureBatch(block, matches);
  }

  /** Adds the candidate of each offset to the batch, unless it has none or its match is known. */
  private void collect(Queries queries, int rangeStart, int from, int to) {
    long[] cells = queries.cells;
    byte[] parts = queries.parts;
    int total = size;
    for (int offset = from; offset < to; offset++) {
      long address = cells[nextCells[parts[offset]]++];
      int difference = (int) address - offset;
      long key = (long) difference << 32 | offset;
      long gap = key - latest[difference & 0xff];
      latest[difference & 0xff] = key;
      // 1 unless 0 <= gap <= SAME_MATCH_WITHIN.
      int isNewMatch = (int) ((gap | (SAME_MATCH_WITHIN - gap)) >>> 63);
      offsets[total] = offset;
      addresses[total] = address;
      total += isNewMatch & (int) (-address >>> 63);
    }
    Arrays.fill(rangeStarts, size, total, rangeStart);
    size = total;
  }

  private void measureBatch(Block block, ShortMatches matches) {
    loadSources();
    compare(block, matches);
    size = 0;
  }

  /** Brings the sources into the cache, in a loop so short that the misses overlap. */
  private void loadSources() {
    int sum = 0;
    for (int i = 0; i < size; i++) {
      byte[] slab = reference.slab(addresses[i]);
      int source = Reference.offset(addresses[i]);
      sum += slab[source - 16] + slab[source + 15];
    }
    loaded = sum;
  }

  private void compare(Block block, ShortMatches matches) {
    byte[] text = block.bytes;
    for (int i = 0; i < size; i++) {
      int offset = offsets[i];
      long address = addresses[i];
      int rangeStart = rangeStarts[i];
      byte[] slab = reference.slab(address);
      int source = Reference.offset(address);
      // Most matches end within two words on either side.
      int right =
          Bytes.equalBytes(
              Bytes.word(slab, source) ^ Bytes.word(text, offset),
              Bytes.word(slab, source + 8) ^ Bytes.word(text, offset + 8));
      int left = 16;
      if (offset >= 16) {
        left =
            Bytes.equalBytesBefore(
                Bytes.word(slab, source - 8) ^ Bytes.word(text, offset - 8),
                Bytes.word(slab, source - 16) ^ Bytes.word(text, offset - 16));
      }
      long unfinished = 0;
      if (right == 16 || offset + 16 > block.length) {
        int limit = Math.min(FOLLOWED, Math.min(block.length - offset, slab.length - source - 8));
        right = wordsRight(slab, source, text, offset, limit);
        unfinished = right == limit ? ShortMatches.UNFINISHED : 0;
      }
      int before = left;
      if (left == 16 || left > offset - rangeStart) {
        int limit = Math.min(FOLLOWED, Math.min(source, offset - rangeStart));
        left = wordsLeft(slab, source, text, offset, limit);
        before = left < limit ? left : ShortMatches.UNKNOWN_LENGTH;
      }
      matches.add(
          offset - left,
          ShortMatches.match(offset + right, before + right, address - offset) | unfinished);
    }
  }

  /**
   * Returns the length of a match, at most {@code limit}. For so few words, a plain loop is quicker
   * than the JDK's vector routine. Both arrays must have a word to spare after the limit.
   */
  private static int wordsRight(byte[] slab, int source, byte[] text, int offset, int limit) {
    for (int length = 0; length < limit; length += Long.BYTES) {
      long difference = Bytes.word(slab, source + length) ^ Bytes.word(text, offset + length);
      if (difference != 0) {
        return Math.min(limit, length + (Long.numberOfTrailingZeros(difference) >>> 3));
      }
    }
    return limit;
  }

  private static int wordsLeft(byte[] slab, int source, byte[] text, int offset, int limit) {
    if (Math.min(source, offset) < limit + Long.BYTES) {
      return Bytes.matchLengthBefore(slab, source, text, offset, limit);
    }
    for (int length = Long.BYTES; length - Long.BYTES < limit; length += Long.BYTES) {
      long difference = Bytes.word(slab, source - length) ^ Bytes.word(text, offset - length);
      if (difference != 0) {
        return Math.min(limit, length - Long.BYTES + Bytes.equalBytesBefore(difference));
      }
    }
    return limit;
  }
}
