package org.relz.codec.fasta;

/**
 * Where the bases of a FASTA record lie in the text.
 *
 * @param start the offset just past the header line
 * @param end the offset of the next header, or the length of the text
 * @param lineBases the bases of every line but the last, or 0 if the lines are ragged
 * @param lineBytes the bytes of such a line, its ending included
 */
public record RecordPlace(
    String name, long bases, long start, long end, long lineBases, long lineBytes) {
  /** Tells whether a byte is a base. As for samtools, that is any visible ASCII character. */
  public static boolean isBase(byte symbol) {
    return symbol > ' ' && symbol <= '~';
  }

  public boolean isRagged() {
    return lineBases == 0;
  }

  /** Returns the offset of a base, counted from 0, in a record that is not ragged. */
  public long offsetOf(long base) {
    return start + base / lineBases * lineBytes + base % lineBases;
  }
}
