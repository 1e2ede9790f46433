package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.pfp.Orders;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Minima;

/**
 * Among the earlier anchors whose left context ends like that of a given anchor, finds the two
 * after which the text is most like the text after the given anchor.
 *
 * <p>An <i>anchor</i> is a chosen position of the text; anchors are numbered in text order. Each
 * has two coordinates:
 *
 * <ul>
 *   <li>Its <i>place</i> orders the anchors by their <i>left contexts</i>, the bytes just before
 *       them, read from right to left. Contexts that end alike thus form a range of places.
 *   <li>Its <i>rank</i> orders the anchors by the text after them. As in a suffix array, the
 *       longest common prefix is with the nearest smaller or the nearest larger rank.
 * </ul>
 *
 * <p>On level l of the tree, each group of 16^l consecutive places has a list of its anchors,
 * sorted by rank. A search covers its range of places with whole groups. In each group's list it
 * finds the given rank by binary search, and from there the nearest earlier anchor on either side
 * by a tree of minima over the anchors' numbers.
 */
final class RangeTree {
  static final int NONE = -1;

  /** The result of a search: the anchors with the nearest smaller and larger rank, or NONE. */
  static final class Neighbours {
    int smaller;
    int larger;
    private int smallerRank;
    private int largerRank;
  }

  private static final int LEVELS = 4;
  private static final int GROUP_BITS = 4;

  private final int[] rankOfAnchor;

  // The lists of a level lie end to end. On every level, the list of the group that begins at place
  // p starts at listStarts[p], the number of anchors with a smaller place. Entry i of level l is
  // the anchor anchors[l][i], whose rank is ranks[l][i].
  private final int[] listStarts;
  private final int[][] ranks = new int[LEVELS][];
  private final int[][] anchors = new int[LEVELS][];
  private final Minima[] minima = new Minima[LEVELS];

  /** Takes the anchor and the place for each rank. An anchor with the place NONE is never found. */
  RangeTree(int[] anchorByRank, int[] placeByRank, int placeCount, Workers workers)
      throws IOException {
    rankOfAnchor = Orders.inverse(anchorByRank, workers);
    listStarts = new int[placeCount + 1];
    for (int rank = 0; rank < placeByRank.length; rank++) {
      Interrupts.checkAt(rank);
      if (placeByRank[rank] != NONE) {
        listStarts[placeByRank[rank] + 1]++;
      }
    }
    for (int place = 0; place < placeCount; place++) {
      listStarts[place + 1] += listStarts[place];
    }
    workers.forEach(LEVELS, level -> fillLists(level, anchorByRank, placeByRank));
    for (int level = 0; level < LEVELS; level++) {
      minima[level] = new Minima(anchors[level], workers);
    }
  }

  private void fillLists(int level, int[] anchorByRank, int[] placeByRank) {
    int shift = GROUP_BITS * level;
    int placeCount = listStarts.length - 1;
    int[] nextEntry = new int[(placeCount >>> shift) + 1];
    Arrays.setAll(nextEntry, group -> listStarts[group << shift]);
    ranks[level] = new int[listStarts[placeCount]];
    anchors[level] = new int[listStarts[placeCount]];
    for (int rank = 0; rank < anchorByRank.length; rank++) {
      Interrupts.checkAt(rank);
      if (placeByRank[rank] != NONE) {
        int entry = nextEntry[placeByRank[rank] >>> shift]++;
        ranks[level][entry] = rank;
        anchors[level][entry] = anchorByRank[rank];
      }
    }
  }

  /** Searches the anchors before this one whose place is in {@code [fromPlace, toPlace)}. */
  void search(int anchor, int fromPlace, int toPlace, Neighbours best) {
    best.smaller = NONE;
    best.larger = NONE;
    best.smallerRank = Integer.MIN_VALUE;
    best.largerRank = Integer.MAX_VALUE;
    for (int place = fromPlace; place < toPlace; ) {
      // Take the largest group that starts at this place and ends within the range.
      int sizeBits = Integer.numberOfTrailingZeros(place | Integer.highestOneBit(toPlace - place));
      int level = Math.min(LEVELS - 1, sizeBits / GROUP_BITS);
      int next = place + (1 << (GROUP_BITS * level));
      searchList(level, listStarts[place], listStarts[next], anchor, best);
      place = next;
    }
  }

  /** Improves {@code best} with the list in the entries {@code [from, to)} of a level. */
  private void searchList(int level, int from, int to, int anchor, Neighbours best) {
    int[] list = ranks[level];
    int found = Arrays.binarySearch(list, from, to, rankOfAnchor[anchor]);
    int split = found >= 0 ? found : -found - 1;
    // If the entry next to the split is no nearer in rank than the best so far, no other entry is.
    if (split > from && list[split - 1] > best.smallerRank) {
      int entry =
          anchors[level][split - 1] < anchor
              ? split - 1
              : minima[level].previousBelow(split - 1, anchor);
      if (entry >= from && list[entry] > best.smallerRank) {
        best.smallerRank = list[entry];
        best.smaller = anchors[level][entry];
      }
    }
    if (split < to && list[split] < best.largerRank) {
      int entry = anchors[level][split] < anchor ? split : minima[level].nextBelow(split, anchor);
      if (entry >= from && entry < to && list[entry] < best.largerRank) {
        best.largerRank = list[entry];
        best.larger = anchors[level][entry];
      }
    }
  }
}
