package org.relz.codec.fasta;

/**
 * Where the bases of a FASTA record lie in the text.
 *
 * @param start the offset of the line that has the first base
 * @param end the offset of the next header, or the length of the text
 * @param lineBases the bases of every line but the last, or 0 if the lines are ragged
 * @param lineBytes the bytes of such a line, its ending included
 */
public record RecordPlace(
    String name, long bases, long start, long end, long lineBases, long lineBytes) {
  public boolean isRagged() {
    return lineBases == 0;
  }

  /**
   * Returns the offset from which to read for a base, counted from 0. In a ragged record the offset
   * of a base cannot be computed, so that is the start of the record.
   */
  public long startOf(long base) {
    return isRagged() ? start : offsetOf(base);
  }

  /** Returns the offset up to which to read for the bases before this one. */
  public long endOf(long base) {
    return isRagged() ? end : offsetOf(base - 1) + 1;
  }

  private long offsetOf(long base) {
    return start + base / lineBases * lineBytes + base % lineBases;
  }
}
