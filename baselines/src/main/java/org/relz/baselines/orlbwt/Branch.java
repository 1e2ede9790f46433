package org.relz.baselines.orlbwt;

import java.util.Arrays;

/**
 * An inner node of the {@link RunTree}, with prefix sums over its children: of rows, and of each
 * symbol.
 */
final class Branch {
  static final int CAPACITY = 32;
  static final int TOTALS_BYTES = 8 * (CAPACITY + 1) + 16;
  static final int BYTES = 4 * 256 + 4 * CAPACITY + TOTALS_BYTES + 80;

  // The counts of every symbol that does not occur under a node. Never written to.
  private static final long[] ABSENT = new long[CAPACITY + 1];

  // The children are all branches or all leaves. The unused array has length 0.
  final Branch[] branches;
  final Leaf[] leaves;

  // rows[i] is the number of rows in the children before child i, and counts[symbol][i] the number
  // of those rows that hold the symbol.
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
