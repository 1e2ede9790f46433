package org.relz.baselines.orlbwt;

/**
 * A leaf of the {@link RunTree}: a short list of runs. Each run is one long, with the sample of its
 * last row in the top 40 bits, its length in the next 16, and its symbol in the lowest 8. A longer
 * run is stored as several.
 */
final class Leaf {
  static final int CAPACITY = 62;
  static final int BYTES = 8 * CAPACITY + 40;
  static final int SAMPLE_BITS = 40;

  private static final int LONGEST = 0xffff;

  final long[] runs = new long[CAPACITY];
  int size;

  static int symbol(long run) {
    return (int) run & 0xff;
  }

  static int length(long run) {
    return ((int) run >>> 8) & LONGEST;
  }

  static long sample(long run) {
    return run >>> (Long.SIZE - SAMPLE_BITS);
  }

  private static long run(int symbol, int length, long sample) {
    return (sample << (Long.SIZE - SAMPLE_BITS)) | ((long) length << 8) | symbol;
  }

  /** Tells whether the leaf must be split, as the next insertion may add two runs. */
  boolean isFull() {
    return size > CAPACITY - 2;
  }

  /**
   * Inserts a row after the first {@code offset} rows of a run. The offset is 0 only at the start
   * of the BWT. If the run is split, {@code sampleBefore} is the sample at the end of its first
   * part.
   */
  void insert(int index, int offset, int symbol, long sample, long sampleBefore) {
    long run = runs[index];
    boolean atEnd = offset == length(run);
    if (canExtend(index, symbol)) {
      runs[index] = run(symbol, length(run) + 1, atEnd ? sample : sample(run));
    } else if (offset == 0) {
      makeRoom(index, 1);
      runs[index] = run(symbol, 1, sample);
    } else if (!atEnd) {
      makeRoom(index, 2);
      runs[index] = run(symbol(run), offset, sampleBefore);
      runs[index + 1] = run(symbol, 1, sample);
      runs[index + 2] = run(symbol(run), length(run) - offset, sample(run));
    } else if (canExtend(index + 1, symbol)) {
      runs[index + 1] += 1 << 8;
    } else {
      makeRoom(index + 1, 1);
      runs[index + 1] = run(symbol, 1, sample);
    }
  }

  private boolean canExtend(int index, int symbol) {
    return index < size && symbol(runs[index]) == symbol && length(runs[index]) < LONGEST;
  }

  private void makeRoom(int index, int count) {
    System.arraycopy(runs, index, runs, index + count, size - index);
    size += count;
  }

  /** Moves the second half into a new leaf. */
  Leaf split() {
    Leaf right = new Leaf();
    right.size = size / 2;
    size -= right.size;
    System.arraycopy(runs, size, right.runs, 0, right.size);
    return right;
  }

  /** Returns how often each symbol occurs in this leaf. */
  long[] totals() {
    long[] totals = new long[256];
    for (int i = 0; i < size; i++) {
      totals[symbol(runs[i])] += length(runs[i]);
    }
    return totals;
  }

  /** Returns the sample of the run in which a symbol occurs for the {@code count}-th time. */
  long sampleOf(int symbol, long count) {
    int index = -1;
    while (count > 0) {
      index++;
      count -= symbol(runs[index]) == symbol ? length(runs[index]) : 0;
    }
    return sample(runs[index]);
  }
}
