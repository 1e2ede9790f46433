package org.relz.parsers.pfp;

import java.io.IOException;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Minima;

/** The words sorted as they read backwards, so that those with the same tail form one range. */
public final class WordEndings {
  private final int[] places;

  // Entry p is the length of the common suffix of the words at the places p - 1 and p. The first
  // entry and an extra last one are 0.
  private final Minima commonSuffixes;

  /** Sorts on the calling thread alone. */
  public WordEndings(Dictionary dictionary) throws IOException {
    int[] order = Orders.sorted(dictionary.words(), dictionary::compareBackwards);
    int[] common = new int[order.length + 1];
    for (int place = 1; place < order.length; place++) {
      common[place] = dictionary.commonSuffix(order[place - 1], order[place]);
    }
    try (Workers thisThread = new Workers(1)) {
      places = Orders.inverse(order, thisThread);
      commonSuffixes = new Minima(common, thisThread);
    }
  }

  /** Returns the place of a word in the backward order. */
  public int place(int word) {
    return places[word];
  }

  /** Returns the first place of a word that has the same last {@code tail} bytes as this one. */
  public int firstWithTail(int word, int tail) {
    return commonSuffixes.previousBelow(places[word] + 1, tail);
  }

  /**
   * Returns the place after the last word that has the same last {@code tail} bytes as this one.
   */
  public int endWithTail(int word, int tail) {
    return commonSuffixes.nextBelow(places[word], tail);
  }
}
