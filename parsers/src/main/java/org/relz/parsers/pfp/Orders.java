package org.relz.parsers.pfp;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.LcpIndex;

/** Sorts things that are known by their numbers, and inverts such orders. */
public final class Orders {
  private Orders() {}

  /** Returns the numbers below {@code count}, sorted. */
  public static int[] sorted(int count, Comparator<Integer> order) {
    Integer[] numbers = new Integer[count];
    Arrays.setAll(numbers, Integer::valueOf);
    Arrays.sort(
        numbers,
        (a, b) -> {
          Interrupts.check();
          return order.compare(a, b);
        });
    return Arrays.stream(numbers).mapToInt(Integer::intValue).toArray();
  }

  public static int[] inverse(int[] order, Workers workers) throws IOException {
    int[] places = new int[order.length];
    LcpIndex.invert(order, places, workers);
    return places;
  }
}
