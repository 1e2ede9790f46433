package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Minima;

/** The words sorted as they read backwards, so that those with the same tail form one range. */
final class WordEndings {
  /** The place of each word in that order. */
  final int[] places;

  // Over how many last bytes each place agrees with the one before; 0 at both ends.
  private final Minima shared;

  WordEndings(Dictionary dictionary, Workers workers) throws IOException {
    Integer[] sorted = new Integer[dictionary.words()];
    Arrays.setAll(sorted, Integer::valueOf);
    Arrays.sort(
        sorted,
        (a, b) -> {
          Interrupts.check();
          return dictionary.compareBackwards(a, b);
        });
    int[] order = Arrays.stream(sorted).mapToInt(Integer::intValue).toArray();
    int[] common = new int[order.length + 1];
    for (int place = 1; place < order.length; place++) {
      common[place] = dictionary.commonSuffix(order[place - 1], order[place]);
    }
    places = Permutations.inverse(order, workers);
    shared = new Minima(common, workers);
  }

  /** Returns the first place of a word that has the same last {@code tail} bytes as this one. */
  int firstWithTail(int word, int tail) {
    return shared.previousBelow(places[word] + 1, tail);
  }

  /** Returns the place after the last such word. */
  int endWithTail(int word, int tail) {
    return shared.nextBelow(places[word], tail);
  }
}
