package org.relz.codec.measures;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.pfp.Dictionary;
import org.relz.parsers.pfp.WordEndings;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds the neighbouring suffixes that have equal tails. {@link ParsedText} has the method.
 *
 * <p>The chunks, other than the last, are sorted by the text from the next chunk on, and a chunk's
 * <i>rank</i> is its place in that order. The suffix at a tail of a chunk then follows the suffix
 * at the same tail of the nearest chunk of lower rank that has this tail. That chunk stays the
 * nearest for longer and longer tails, until its word differs. So a pair of chunks stands for a
 * whole range of pairs of suffixes, whose LCP values rise by one from each to the next, and of
 * which only the last can have different BWT symbols. The work thus depends on the number of
 * chunks, and not on n.
 */
final class EqualTails {
  private final Dictionary dictionary;
  private final WordEndings endings;

  // By rank: the chunk's word, and how many bytes the text after the chunk shares with that after
  // the chunk of the rank before. Such a count stops at Integer.MAX_VALUE.
  private final int[] words;
  private final int[] sharedAfter;

  // For each word, the lowest and the highest rank of its chunks.
  private final int[] firstRanks;
  private final int[] lastRanks;

  EqualTails(Chunks chunks, int[] wordRanks, Workers workers) throws IOException {
    dictionary = chunks.dictionary;
    endings = new WordEndings(dictionary);
    int[] names = new int[chunks.count - 1];
    Arrays.setAll(names, chunk -> wordRanks[chunks.words[chunk + 1]]);
    int[] order = SuffixSorter.sort(Symbols.of(names, 0, names.length, wordRanks.length), workers);
    int[] sharedByChunk = sharedAfter(chunks, order, names);
    sharedAfter = new int[order.length];
    Arrays.setAll(sharedAfter, rank -> sharedByChunk[order[rank]]);
    words = order;
    Arrays.setAll(words, rank -> chunks.words[order[rank]]);

    firstRanks = new int[dictionary.words()];
    lastRanks = new int[dictionary.words()];
    for (int rank = 0, back = words.length - 1; back >= 0; rank++, back--) {
      lastRanks[words[rank]] = rank;
      firstRanks[words[back]] = back;
    }
  }

  /**
   * Fills {@code values} with what {@link #sharedAfter} has, but by chunk. This is the Φ algorithm
   * of Kärkkäinen, Manzini and Puglisi, on the sequence of words.
   */
  private static int[] sharedAfter(Chunks chunks, int[] order, int[] values) {
    for (int rank = 0; rank < order.length; rank++) {
      values[order[rank]] = rank == 0 ? -1 : order[rank - 1];
    }
    for (int chunk = 0, equal = 0; chunk < values.length; chunk++, equal = Math.max(0, equal - 1)) {
      Interrupts.checkAt(chunk);
      if (values[chunk] < 0) {
        values[chunk] = 0;
        equal = 0;
        continue;
      }
      int next = chunk + 1;
      int otherNext = values[chunk] + 1;
      // The last word occurs once, so the two sequences differ before either ends.
      while (chunks.words[next + equal] == chunks.words[otherNext + equal]) {
        equal++;
      }
      long shared =
          chunks.starts[next + equal]
              - chunks.starts[next]
              + chunks.dictionary.commonPrefix(
                  chunks.words[next + equal], chunks.words[otherNext + equal], Integer.MAX_VALUE);
      // The next chunk starts with the trigger that ends this one.
      values[chunk] =
          (int) Math.min(Integer.MAX_VALUE, Math.max(0, shared - Chunks.TRIGGER_LENGTH));
    }
    return values;
  }

  int firstRank(int word) {
    return firstRanks[word];
  }

  int lastRank(int word) {
    return lastRanks[word];
  }

  /** Reports every pair of neighbouring suffixes that have equal tails. */
  void addNeighbours(BwtRuns runs, LcpHistogram lcps) {
    LatestRanks latest = new LatestRanks(dictionary.words());
    TrailingMinima minima = new TrailingMinima(sharedAfter);
    for (int rank = 1; rank < words.length; rank++) {
      Interrupts.checkAt(rank);
      minima.extendTo(rank);
      int word = words[rank];
      if (word == words[rank - 1]) {
        long after = sharedAfter[rank];
        lcps.add(Chunks.TRIGGER_LENGTH + after, dictionary.lengthOf(word) - 1 + after);
      } else {
        latest.set(endings.place(words[rank - 1]), rank - 1);
        addNeighbours(word, latest, minima, runs, lcps);
      }
    }
  }

  /** Reports the pairs whose second suffix starts in the latest chunk, which has this word. */
  private void addNeighbours(
      int word, LatestRanks latest, TrailingMinima minima, BwtRuns runs, LcpHistogram lcps) {
    for (int tail = Chunks.TRIGGER_LENGTH; tail < dictionary.lengthOf(word); ) {
      int firstPlace = endings.firstWithTail(word, tail);
      // Only the first word can be a suffix of another word, and a whole word is no tail.
      if (tail == dictionary.lengthOf(0) && firstPlace == endings.place(0)) {
        firstPlace++;
      }
      int nearest = latest.among(firstPlace, endings.endWithTail(word, tail));
      if (nearest == LatestRanks.NONE) {
        return;
      }
      int other = words[nearest];
      int shorterWord = Math.min(dictionary.lengthOf(word), dictionary.lengthOf(other));
      int longestTail = Math.min(dictionary.commonSuffix(word, other), shorterWord - 1);
      long after = minima.leastAfter(nearest);
      lcps.add(tail + after, longestTail + after);
      runs.addNeighbours(symbolBefore(other, longestTail), symbolBefore(word, longestTail));
      tail = longestTail + 1;
    }
  }

  private int symbolBefore(int word, int tail) {
    return DistinctTails.symbolBefore(dictionary, dictionary.start(word + 1) - tail);
  }

  /** A segment tree that has a rank at each of some places, and finds the highest in a range. */
  private static final class LatestRanks {
    static final int NONE = -1;

    // The leaves are the second half. Node i has the higher rank of the nodes 2i and 2i + 1.
    private final int[] nodes;
    private final int places;

    LatestRanks(int places) {
      this.places = places;
      nodes = new int[2 * places];
      Arrays.fill(nodes, NONE);
    }

    /** The rank must be higher than all that were set before. */
    void set(int place, int rank) {
      for (int node = places + place; node > 0; node /= 2) {
        nodes[node] = rank;
      }
    }

    /** Returns the highest rank at the places in {@code [from, to)}, or {@link #NONE}. */
    int among(int from, int to) {
      int highest = NONE;
      for (int left = places + from, right = places + to; left < right; left /= 2, right /= 2) {
        if (left % 2 == 1) {
          highest = Math.max(highest, nodes[left++]);
        }
        if (right % 2 == 1) {
          highest = Math.max(highest, nodes[--right]);
        }
      }
      return highest;
    }
  }

  /** Goes through an array, and finds the least value from any earlier index up to the latest. */
  private static final class TrailingMinima {
    private final int[] values;

    // In ascending order, the indices whose values are smaller than all later ones so far.
    private int[] stack = new int[16];
    private int size;

    TrailingMinima(int[] values) {
      this.values = values;
    }

    /** Moves on to the next index. */
    void extendTo(int index) {
      while (size > 0 && values[stack[size - 1]] >= values[index]) {
        size--;
      }
      if (size == stack.length) {
        stack = Arrays.copyOf(stack, size + size / 2);
      }
      stack[size++] = index;
    }

    /** Returns the least of the values after an index, which must be below the latest. */
    int leastAfter(int index) {
      int found = Arrays.binarySearch(stack, 0, size, index + 1);
      return values[stack[found >= 0 ? found : -found - 1]];
    }
  }
}
