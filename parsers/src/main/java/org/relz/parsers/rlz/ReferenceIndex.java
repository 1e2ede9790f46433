package org.relz.parsers.rlz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.lz.IndexedBytes;
import org.relz.parsers.run.Workers;

/** A reference made ready for longest-match searches. It is immutable, so threads share it. */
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

  /** Returns the heap that the index holds. */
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

  /** Returns 0 if the suffix at {@code position} sorts before the pattern, and 1 if not. */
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
