package org.relz.codec.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;

/**
 * A hash table, with linear probing, of grams and their counts. A <i>row</i> is {@code width}
 * longs: the gram in the form that {@link GramSink} describes, as {@code words} big-endian longs,
 * and then its count. Big-endian words compare as the grams do. A row with a count of 0 is empty.
 */
final class GramCounts {

  private final int gramLength;
  private final int words;
  private final int width;
  private final int batchSize;
  private final int mostRows;
  // The rows that are about to be entered, and for each the index in the table at which its probing
  // starts.
  private final long[] batch;
  private final int[] homes;
  private final long[] scratch;
  private long[] table;
  private int rows;
  private int size;

  GramCounts(int gramLength, int batchSize, long memory) {
    this.gramLength = gramLength;
    this.words = gramLength / Long.BYTES + 1;
    this.width = words + 1;
    this.batchSize = batchSize;
    // A long gets 10 bytes of the memory rather than 8, because the table and the one that it grows
    // from, which is at most a quarter as large, exist together.
    long affordable = Math.min(memory / 10, Bytes.MAX_ARRAY) / width;
    this.mostRows = (int) Math.max(4L * batchSize, affordable);
    this.batch = new long[batchSize * width];
    this.homes = new int[batchSize];
    this.scratch = new long[Math.max(batchSize, width)];
    this.rows = rowsAbove(4 * batchSize - 1);
    this.table = new long[rows * width];
  }

  /** Returns the next size of the table. The sizes are {@code mostRows} divided by powers of 4. */
  private int rowsAbove(int current) {
    int next = mostRows;
    while (next / 4 > current) {
      next /= 4;
    }
    return next;
  }

  /**
   * Makes room for a batch. Returns false if the table cannot grow, and must be emptied by {@link
   * #drainTo}.
   */
  boolean makeRoom() {
    if (size + batchSize <= rows / 4 * 3) {
      return true;
    }
    if (rows == mostRows) {
      return false;
    }
    long[] old = table;
    rows = rowsAbove(rows);
    table = new long[rows * width];
    size = 0;
    for (int at = 0; at < old.length; at += width) {
      Interrupts.checkAt(at);
      if (old[at + words] > 0) {
        enter(old, at, homeRow(old, at));
      }
    }
    return true;
  }

  /** Counts the grams at {@code count} positions. The text in the buffer stops at {@code end}. */
  void add(byte[] buffer, int from, int count, int end) {
    for (int i = 0; i < count; i++) {
      pack(buffer, from + i, Math.min(gramLength, end - from - i), i * width);
      homes[i] = homeRow(batch, i * width);
    }
    // These loads are wanted only for the cache lines that they bring in.
    for (int i = 0; i < count; i++) {
      scratch[i] = table[homes[i]];
    }
    for (int i = 0; i < count; i++) {
      enter(batch, i * width, homes[i]);
    }
  }

  /**
   * Writes the row for the {@code length} bytes at a position of the buffer, with a count of 1, to
   * {@code batch[at]}.
   */
  private void pack(byte[] buffer, int position, int length, int at) {
    for (int i = 0; i < words; i++) {
      int wanted = Math.max(0, length - Long.BYTES * i);
      long word = Long.reverseBytes(Bytes.word(buffer, position + Long.BYTES * i));
      batch[at + i] = wanted >= Long.BYTES ? word : word & ~(-1L >>> (8 * wanted));
    }
    batch[at + words - 1] |= (long) length << (56 - 8 * (gramLength % Long.BYTES));
    batch[at + words] = 1;
  }

  private int homeRow(long[] source, int at) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash ^ source[at + i] ^ (source[at + i] >>> 32)) * Bytes.MIX;
    }
    return (int) (((hash >>> 32) * rows) >>> 32) * width;
  }

  /** Adds the row at {@code source[from]} to the table, probing from {@code table[at]} on. */
  private void enter(long[] source, int from, int at) {
    while (table[at + words] > 0 && compare(table, at, source, from) != 0) {
      at = at + width == table.length ? 0 : at + width;
    }
    if (table[at + words] == 0) {
      System.arraycopy(source, from, table, at, words);
      size++;
    }
    table[at + words] += source[from + words];
  }

  private int compare(long[] a, int aAt, long[] b, int bAt) {
    int i = 0;
    while (i < words - 1 && a[aAt + i] == b[bAt + i]) {
      i++;
    }
    return Long.compareUnsigned(a[aAt + i], b[bAt + i]);
  }

  /** Pushes the grams into the sink in order, and empties the table. */
  void drainTo(GramSink sink) throws IOException {
    int end = 0;
    for (int at = 0; at < table.length; at += width) {
      if (table[at + words] > 0) {
        System.arraycopy(table, at, table, end, width);
        end += width;
      }
    }
    sort(0, end - width);
    byte[] gram = new byte[words * Long.BYTES];
    for (int at = 0; at < end; at += width) {
      Interrupts.checkAt(at);
      for (int i = 0; i < words; i++) {
        Bytes.setWord(gram, i * Long.BYTES, Long.reverseBytes(table[at + i]));
      }
      sink.accept(gram, table[at + words]);
    }
    Arrays.fill(table, 0);
    size = 0;
  }

  /** Quicksort, in place. The rows are distinct and in order of hash, so any pivot is random. */
  private void sort(int first, int last) {
    while (first < last) {
      Interrupts.check();
      System.arraycopy(table, first, scratch, 0, words);
      int left = first - width;
      int right = last + width;
      while (left < right) {
        do {
          left += width;
        } while (compare(table, left, scratch, 0) < 0);
        do {
          right -= width;
        } while (compare(table, right, scratch, 0) > 0);
        for (int i = 0; i < width && left < right; i++) {
          long word = table[left + i];
          table[left + i] = table[right + i];
          table[right + i] = word;
        }
      }
      sort(first, right);
      first = right + width;
    }
  }
}
