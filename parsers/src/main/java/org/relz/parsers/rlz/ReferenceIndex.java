package org.relz.parsers.rlz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Workers;

/**
 * A reference with its suffix array and its {@link PrefixTable}, ready for longest-match searches.
 * It is immutable, so threads share it, and serializable, so that Spark can send it to other
 * machines.
 */
public final class ReferenceIndex implements Serializable {
  private static final int SHORT_LANE = 2000;

  final byte[] bytes;
  final int[] sa;
  final PrefixTable table;

  public ReferenceIndex(IndexedBytes reference, Workers workers) throws IOException {
    this.bytes = reference.bytes();
    this.sa = reference.suffixArray();
    this.table = new PrefixTable(bytes, sa, workers);
  }

  /** Pushes the greedy RLZ parse of a short text, which is not empty, into the sink. */
  public void parse(byte[] text, PhraseSink sink) throws IOException {
    Block block = new Block(this, text.length / SHORT_LANE + 1, SHORT_LANE);
    block.read(new ByteArrayInputStream(text));
    Joiner joiner = new Joiner(this, sink);
    joiner.join(block.speculate());
    joiner.finish();
  }

  /** Returns ℓ. */
  public int size() {
    return bytes.length;
  }

  /**
   * Returns the bytes of heap that the index holds: ℓ times 1 for the bytes, 4 for the suffix array
   * and 1.6 for the table.
   */
  long memory() {
    return bytes.length * 66L / 10;
  }

  /**
   * Returns how far {@code text[from, from + length)} matches the reference at {@code position},
   * given that the first {@code known} bytes do.
   */
  int match(int position, byte[] text, int from, int length, int known) {
    int limit = Math.min(length, bytes.length - position) - known;
    return known + Bytes.matchLength(bytes, position + known, text, from + known, limit);
  }

  /**
   * Returns 0 if the suffix at {@code position} sorts before the pattern {@code text[from, from +
   * length)}, and 1 if it sorts after the pattern or starts with it. {@code match} is the result of
   * {@link #match}.
   */
  int side(int position, byte[] text, int from, int length, int match) {
    if (match == length) {
      return 1;
    }
    if (position + match == bytes.length) {
      return 0;
    }
    return ((text[from + match] & 0xff) - (bytes[position + match] & 0xff)) >>> 31;
  }
}
