package org.relz.codec.sources;

import java.io.IOException;
import org.relz.parsers.LimitExceededException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.RandomAccessText;
import org.relz.parsers.run.Interrupts;

/** Points each copy to the closest preceding phrase that is the same string, if there is one. */
public final class EqualPhraseSources implements PhraseSink {

  private final RandomAccessText text;
  private final long memory;
  private final PhraseSink sink;
  // A hash table with linear probing. table[2i] is the hash of a string. table[2i + 1] is one more
  // than the position of the latest phrase that is this string, or 0 if the slot is empty.
  private long[] table = new long[16];
  private int size;
  private long position;

  public EqualPhraseSources(RandomAccessText text, long memory, PhraseSink sink) {
    this.text = text;
    this.memory = memory;
    this.sink = sink;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    long span = Math.max(1, length);
    long hash = hash(span);
    int slot = home(hash);
    while (table[slot + 1] != 0
        && (table[slot] != hash || text.matchLength(table[slot + 1] - 1, position, span) < span)) {
      slot = after(slot);
    }
    long earlier = table[slot + 1] - 1;
    sink.accept(earlier < 0 || length == 0 ? source : earlier, length);
    table[slot] = hash;
    table[slot + 1] = position + 1;
    position += span;
    if (earlier < 0 && ++size > table.length / 12 * 5) {
      grow();
    }
  }

  /**
   * Hashes the {@code length} bytes at {@code position}. The low 32 bits are the length, so that a
   * longer phrase with the same start is told apart.
   */
  private long hash(long length) {
    long hash = length;
    long done = 0;
    for (; done <= length - Long.BYTES; done += Long.BYTES) {
      Interrupts.checkAt(done + Long.BYTES);
      hash = (Long.rotateLeft(hash, 29) ^ text.word(position + done)) * Bytes.MIX;
    }
    for (; done < length; done++) {
      hash = (Long.rotateLeft(hash, 29) ^ text.at(position + done)) * Bytes.MIX;
    }
    return (hash & (-1L << Integer.SIZE)) | (length & 0xffffffffL);
  }

  private int home(long hash) {
    return (int) (((hash >>> 32) * (table.length / 2)) >>> 32) * 2;
  }

  private int after(int slot) {
    return slot + 2 == table.length ? 0 : slot + 2;
  }

  private void grow() throws LimitExceededException {
    long[] old = table;
    long length = old.length / 4 * 6L;
    if (Long.BYTES * (length + old.length) > memory || length > Bytes.MAX_ARRAY) {
      throw new LimitExceededException(
          "the distinct phrases outgrew the memory at byte " + position);
    }
    table = new long[(int) length];
    for (int from = 0; from < old.length; from += 2) {
      Interrupts.checkAt(from);
      if (old[from + 1] != 0) {
        int slot = home(old[from]);
        while (table[slot + 1] != 0) {
          slot = after(slot);
        }
        table[slot] = old[from];
        table[slot + 1] = old[from + 1];
      }
    }
  }
}
