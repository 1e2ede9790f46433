package org.relz.baselines.orlbwt;

import java.util.Arrays;

/** A run-length string with rank, select and insertion, as a B+ tree with a sample for each run. */
final class RunTree {
  private static final int MAX_HEIGHT = 16;

  /**
   * The answer to a rank query for a symbol at a position of the BWT, with its path in the tree.
   */
  static final class Probe {
    /** How often the symbol occurs before the position. */
    long rank;

    /**
     * The start of the run that holds the row just before the position, if that is a run of the
     * symbol; otherwise {@code Long.MAX_VALUE}.
     */
    long runStart;

    private long runEnd;
    private int symbol;

    // The branches from the root down, and the child taken in each.
    private final Branch[] path = new Branch[MAX_HEIGHT];
    private final int[] children = new int[MAX_HEIGHT];
    private int height;

    // The run's index in its leaf, and the number of its rows before the position.
    private int index;
    private int offset;

    /** Tells whether all rows between the position and this row hold the symbol. */
    boolean covers(long row) {
      return runStart <= row && row <= runEnd;
    }

    private Leaf leaf() {
      return path[height - 1].leaves[children[height - 1]];
    }
  }

  private final Probe place = new Probe();
  private final Probe other = new Probe();
  private Branch root = new Branch(true);
  private long memory;

  RunTree() {
    root.leaves[root.size++] = new Leaf();
  }

  long memory() {
    return memory;
  }

  /** Probes the position of the next {@link #insertAtPlace}. */
  Probe probePlace(int symbol, long position) {
    return descend(place, symbol, position);
  }

  /** Probes any position. The result lasts until the next call. */
  Probe probe(int symbol, long position) {
    return descend(other, symbol, position);
  }

  private Probe descend(Probe probe, int symbol, long position) {
    long rank = 0;
    long left = position;
    probe.height = 0;
    for (Branch branch = root; ; ) {
      int child = branch.childReaching(branch.rows, left);
      rank += branch.counts(symbol)[child];
      left -= branch.rows[child];
      probe.path[probe.height] = branch;
      probe.children[probe.height++] = child;
      if (branch.leaves.length > 0) {
        break;
      }
      branch = branch.branches[child];
    }
    long[] runs = probe.leaf().runs;
    int index = 0;
    for (; left > Leaf.length(runs[index]); index++) {
      int length = Leaf.length(runs[index]);
      // Adds the length if the run is of the symbol, without a branch.
      rank += length & (((Leaf.symbol(runs[index]) ^ symbol) - 1) >> 31);
      left -= length;
    }
    boolean inRun = Leaf.symbol(runs[index]) == symbol;
    probe.symbol = symbol;
    probe.rank = inRun ? rank + left : rank;
    probe.runStart = inRun ? position - left : Long.MAX_VALUE;
    probe.runEnd = position - left + Leaf.length(runs[index]);
    probe.index = index;
    probe.offset = (int) left;
    return probe;
  }

  /**
   * Returns the sample of the last row before a probed position that holds the symbol. That row
   * either ends a run, so that its sample is stored, or is the row just before the position, whose
   * sample the caller supplies.
   */
  long lastSample(Probe probe, long sampleJustBefore) {
    if (probe.runStart != Long.MAX_VALUE) {
      return sampleJustBefore;
    }
    long[] runs = probe.leaf().runs;
    for (int index = probe.index - 1; index >= 0; index--) {
      if (Leaf.symbol(runs[index]) == probe.symbol) {
        return Leaf.sample(runs[index]);
      }
    }
    return sampleOf(probe.symbol, probe.rank);
  }

  /** Returns the sample of the {@code count}-th occurrence of a symbol, which must end a run. */
  long sampleOf(int symbol, long count) {
    for (Branch branch = root; ; ) {
      int child = branch.childReaching(branch.counts(symbol), count);
      count -= branch.counts(symbol)[child];
      if (branch.leaves.length > 0) {
        return branch.leaves[child].sampleOf(symbol, count);
      }
      branch = branch.branches[child];
    }
  }

  /**
   * Inserts a row where {@link #probePlace} last probed, with the symbol probed for, and splits the
   * nodes that become full. {@code sampleBefore} is the sample of the row before the new one.
   */
  void insertAtPlace(long sample, long sampleBefore) {
    place.leaf().insert(place.index, place.offset, place.symbol, sample, sampleBefore);
    boolean full = place.leaf().isFull();
    for (int level = place.height - 1; level >= 0; level--) {
      Branch branch = place.path[level];
      memory -= branch.memory();
      branch.add(place.children[level], place.symbol);
      memory += branch.memory();
      if (full) {
        memory += branch.splitChild(place.children[level]);
        full = branch.size == Branch.CAPACITY;
      }
    }
    if (full) {
      root = Branch.above(root);
      memory += root.memory() + root.splitChild(0);
    }
  }

  /**
   * A leaf of the {@link RunTree}: a short list of runs. Each run is one long, with the sample of
   * its last row in the top 40 bits, its length in the next 16, and its symbol in the lowest 8. A
   * longer run is stored as several.
   */
  static final class Leaf {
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

  /**
   * An inner node of the {@link RunTree}, with prefix sums over its children: of rows, and of each
   * symbol.
   */
  static final class Branch {
    static final int CAPACITY = 32;
    static final int TOTALS_BYTES = 8 * (CAPACITY + 1) + 16;
    static final int BYTES = 4 * 256 + 4 * CAPACITY + TOTALS_BYTES + 80;

    // The counts of every symbol that does not occur under a node. Never written to.
    private static final long[] ABSENT = new long[CAPACITY + 1];

    // The children are all branches or all leaves. The unused array has length 0.
    final Branch[] branches;
    final Leaf[] leaves;

    // rows[i] is the number of rows in the children before child i, and counts[symbol][i] the
    // number of those rows that hold the symbol.
    final long[] rows = new long[CAPACITY + 1];
    private final long[][] counts = new long[256][];
    int size;
    private int symbols;

    Branch(boolean aboveLeaves) {
      branches = new Branch[aboveLeaves ? 0 : CAPACITY];
      leaves = new Leaf[aboveLeaves ? CAPACITY : 0];
      Arrays.fill(counts, ABSENT);
    }

    long memory() {
      return BYTES + (long) symbols * TOTALS_BYTES;
    }

    long[] counts(int symbol) {
      return counts[symbol];
    }

    /** Returns the first child at whose end the running total reaches a value. */
    int childReaching(long[] totals, long value) {
      int child = 0;
      for (int i = 1; i < size; i++) {
        child += (int) ((totals[i] - value) >>> 63);
      }
      return child;
    }

    /** Counts one more row in a child. */
    void add(int child, int symbol) {
      long[] own = ownCounts(symbol);
      for (int i = child + 1; i <= size; i++) {
        rows[i]++;
        own[i]++;
      }
    }

    private long[] ownCounts(int symbol) {
      if (counts[symbol] == ABSENT) {
        counts[symbol] = new long[CAPACITY + 1];
        symbols++;
      }
      return counts[symbol];
    }

    /** Returns how often each symbol occurs under this node. */
    long[] totals() {
      long[] totals = new long[256];
      Arrays.setAll(totals, symbol -> counts[symbol][size]);
      return totals;
    }

    /** Makes a branch the only child of a new one. */
    static Branch above(Branch child) {
      Branch root = new Branch(false);
      root.branches[root.size++] = child;
      root.rows[1] = child.rows[child.size];
      for (int symbol = 0; symbol < 256; symbol++) {
        if (child.counts[symbol] != ABSENT) {
          root.ownCounts(symbol)[1] = child.counts[symbol][child.size];
        }
      }
      return root;
    }

    /** Splits a child in two, and returns the bytes of heap that this adds. */
    long splitChild(int child) {
      long bytes = Leaf.BYTES;
      long[] moved;
      if (leaves.length > 0) {
        System.arraycopy(leaves, child, leaves, child + 1, size - child);
        leaves[child + 1] = leaves[child].split();
        moved = leaves[child + 1].totals();
      } else {
        System.arraycopy(branches, child, branches, child + 1, size - child);
        bytes = -branches[child].memory();
        branches[child + 1] = branches[child].split();
        bytes += branches[child].memory() + branches[child + 1].memory();
        moved = branches[child + 1].totals();
      }
      divide(rows, child, Arrays.stream(moved).sum());
      for (int symbol = 0; symbol < 256; symbol++) {
        if (counts[symbol] != ABSENT) {
          divide(counts[symbol], child, moved[symbol]);
        }
      }
      size++;
      return bytes;
    }

    /**
     * Inserts a prefix sum for a new child, which took {@code moved} from the end of {@code child}.
     */
    private void divide(long[] totals, int child, long moved) {
      System.arraycopy(totals, child + 1, totals, child + 2, size - child);
      totals[child + 1] -= moved;
    }

    /** Moves the second half of the children into a new branch, and returns it. */
    private Branch split() {
      Branch right = new Branch(leaves.length > 0);
      right.size = size / 2;
      size -= right.size;
      if (leaves.length > 0) {
        System.arraycopy(leaves, size, right.leaves, 0, right.size);
      } else {
        System.arraycopy(branches, size, right.branches, 0, right.size);
      }
      moveTotals(rows, right.rows, right.size);
      for (int symbol = 0; symbol < 256; symbol++) {
        long[] totals = counts[symbol];
        if (totals[size + right.size] > totals[size]) {
          moveTotals(totals, right.ownCounts(symbol), right.size);
        }
        if (totals != ABSENT && totals[size] == 0) {
          counts[symbol] = ABSENT;
          symbols--;
        }
      }
      return right;
    }

    private void moveTotals(long[] from, long[] to, int count) {
      for (int i = 1; i <= count; i++) {
        to[i] = from[size + i] - from[size];
      }
    }
  }
}
