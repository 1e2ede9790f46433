package org.relz.codec.blocks;

import java.util.BitSet;
import org.relz.parsers.adaptive.copies.PositionTable;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.Bytes;

/**
 * Finds short FASTA records whose bases equal those of an earlier record, as is common among reads
 * of small RNA and among amplicons. They are too short to be found as long copies or from seeds.
 * The source is the latest equal record, since its distance takes the fewest bits.
 */
final class RepeatedRecords {
  private static final int SHORTEST = 12;
  private static final int LONGEST = 1 << 9;

  private final Aligner aligner;
  private final PositionTable latest;
  private final Intervals merged = new Intervals();

  RepeatedRecords(Aligner aligner, long memory) {
    this.aligner = aligner;
    this.latest = new PositionTable(memory);
  }

  /**
   * Returns the long copies of a chunk, with a copy added for each repeated record that none of
   * them contains. The result is valid until the next call.
   *
   * @param starts the offsets in the chunk at which records start
   */
  Intervals addTo(Block chunk, BitSet starts) {
    Intervals copies = chunk.copies;
    if (starts.isEmpty()) {
      return copies;
    }
    merged.clear();
    int next = 0;
    for (int from = starts.nextSetBit(0), to; (to = starts.nextSetBit(from + 1)) >= 0; from = to) {
      long distance = distanceOfEqual(chunk, from, to);
      for (; next < copies.size() && copies.start(next) <= chunk.start + from; next++) {
        add(copies.start(next), copies.end(next), copies.distance(next));
      }
      if (distance > 0) {
        add(chunk.start + from, chunk.start + to, distance);
      }
    }
    for (; next < copies.size(); next++) {
      add(copies.start(next), copies.end(next), copies.distance(next));
    }
    return merged;
  }

  private void add(long start, long end, long distance) {
    if (end > merged.endBefore(merged.size())) {
      merged.addLatest(start, end, distance);
    }
  }

  /** Enters the record at the offsets {@code [from, to)}, and returns 0 if it is new. */
  private long distanceOfEqual(Block chunk, int from, int to) {
    if (to - from < SHORTEST || to - from > LONGEST) {
      return 0;
    }
    // The last word may overlap the one before it.
    long key = Bytes.word(chunk.bytes, to - Long.BYTES) + to - from;
    for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
      key = PositionTable.mix(key) + Bytes.word(chunk.bytes, at);
    }
    long start = chunk.start + from;
    long end = chunk.start + to;
    long earlier = latest.exchange(PositionTable.mix(key), start);
    return earlier != PositionTable.ABSENT
            && aligner.extendRight(start, start - earlier, end) == end
        ? start - earlier
        : 0;
  }
}
