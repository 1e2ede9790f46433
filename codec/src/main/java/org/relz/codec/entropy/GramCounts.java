package org.relz.codec.entropy;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Interrupts;

/** A hash table of grams and their counts, each a row of big-endian words and then the count. */
final class GramCounts {

  private final int gramLength;
  private final int words;
  private final int width;
  private final int batchSize;
  private final int mostRows;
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
    // The table and the one of at most a quarter its size that it grows from are alive together.
    long affordable = Math.min(memory / 10, Bytes.MAX_ARRAY) / width;
    this.mostRows = (int) Math.max(4L * batchSize, affordable);
    this.batch = new long[batchSize * width];
    this.homes = new int[batchSize];
    this.scratch = new long[Math.max(batchSize, width)];
    this.rows = rowsAbove(4 * batchSize - 1);
    this.table = new long[rows * width];
  }

  private int rowsAbove(int current) {
    int next = mostRows;
    while (next / 4 > current) {
      next /= 4;
    }
    return next;
  }

  /** Makes room for a batch, and returns false if that takes a {@link #drainTo} first. */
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
        enter(old, at, home(old, at));
      }
    }
    return true;
  }

  /** Counts the grams at {@code count} positions. The text in the buffer stops at {@code end}. */
  void add(byte[] buffer, int from, int count, int end) {
    for (int i = 0; i < count; i++) {
      pack(buffer, from + i, Math.min(gramLength, end - from - i), i * width);
      homes[i] = home(batch, i * width);
    }
    // These loads are wanted only for the cache lines that they bring in.
    for (int i = 0; i < count; i++) {
      scratch[i] = table[homes[i]];
    }
    for (int i = 0; i < count; i++) {
      enter(batch, i * width, homes[i]);
    }
  }

  private void pack(byte[] buffer, int position, int length, int at) {
    for (int i = 0; i < words; i++) {
      int wanted = Math.max(0, length - Long.BYTES * i);
      long word = Long.reverseBytes(Bytes.word(buffer, position + Long.BYTES * i));
      batch[at + i] = wanted >= Long.BYTES ? word : word & ~(-1L >>> (8 * wanted));
    }
    batch[at + words - 1] |= (long) length << (56 - 8 * (gramLength % Long.BYTES));
    batch[at + words] = 1;
  }

  private int home(long[] source, int at) {
    long hash = 0;
    for (int i = 0; i < words; i++) {
      hash = (hash ^ source[at + i] ^ (source[at + i] >>> 32)) * Bytes.MIX;
    }
    return (int) (((hash >>> 32) * rows) >>> 32) * width;
  }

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
