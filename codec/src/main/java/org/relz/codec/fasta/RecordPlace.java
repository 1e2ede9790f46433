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

  /** Returns the offset of a base, counted from 0, in a record that is not ragged. */
  public long offsetOf(long base) {
    return start + base / lineBases * lineBytes + base % lineBases;
  }
}
