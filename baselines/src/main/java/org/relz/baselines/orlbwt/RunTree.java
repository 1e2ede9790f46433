package org.relz.baselines.orlbwt;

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
}
