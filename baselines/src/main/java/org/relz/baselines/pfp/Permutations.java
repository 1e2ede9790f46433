package org.relz.baselines.pfp;

import java.io.IOException;
import org.relz.parsers.run.Workers;

/** Inverts suffix arrays and other orders. */
final class Permutations {
  private static final int RANGE = 1 << 12;

  private Permutations() {}

  static int[] inverse(int[] order, Workers workers) throws IOException {
    int[] places = new int[order.length];
    workers.forRanges(order.length, RANGE, () -> (from, to) -> invert(order, from, to, places));
    return places;
  }

  private static void invert(int[] order, int from, int to, int[] places) {
    for (int place = from; place < to; place++) {
      places[order[place]] = place;
    }
  }
}
