package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.run.Interrupts;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds, among the earlier chunks that end in a given tail, the two after which the text goes on
 * most like it does after a given chunk.
 *
 * <p>Call the rank of the text after a chunk, among those texts, the chunk's <i>sequel</i>. The two
 * chunks wanted have the nearest smaller and the nearest larger sequel. This is a range tree over
 * the order of {@link WordEndings}: on level l, each group of 16^l words has a list of its chunks,
 * sorted by sequel, and a tree of minima finds the nearest entry of a list that is an earlier
 * chunk.
 */
final class EarlierChunks {
  static final int NONE = -1;

  private static final int LEVELS = 4;
  private static final int GROUP_BITS = 4;

  private final WordEndings endings;
  private final int[] words;

  // The rank of the text from each chunk on, so the sequel of chunk c is ranks[c + 1].
  private final int[] ranks;

  // How many chunks have a word before each place. The list of a group starts there, on every
  // level.
  private final int[] listStarts;
  private final int[][] sequels = new int[LEVELS][];
  private final int[][] chunks = new int[LEVELS][];
  private final Minima[] minima = new Minima[LEVELS];

  /** After a search, the chunk with the nearest smaller sequel, or {@link #NONE}. */
  int smaller;

  /** Likewise the one with the nearest larger sequel. */
  int larger;

  private int smallerSequel;
  private int largerSequel;

  /** {@code wordRanks} gives each word's place in lexicographic order. */
  EarlierChunks(Chunks parse, int[] wordRanks, Workers workers) throws IOException {
    words = parse.words;
    endings = new WordEndings(parse.dictionary, workers);
    // No word is a prefix of another but the last, so the texts sort as the names of their words
    // do.
    int[] names = new int[words.length];
    Arrays.setAll(names, chunk -> wordRanks[words[chunk]]);
    int[] sa = SuffixSorter.sort(Symbols.of(names, 0, names.length, wordRanks.length), workers);
    ranks = Permutations.inverse(sa, workers);

    // The names are done with. For each rank, this is the place of the word before its text.
    int[] places = names;
    listStarts = new int[wordRanks.length + 1];
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      places[rank] = sa[rank] == 0 ? NONE : endings.places[words[sa[rank] - 1]];
      listStarts[places[rank] + 1] += sa[rank] == 0 ? 0 : 1;
    }
    for (int place = 0; place < wordRanks.length; place++) {
      listStarts[place + 1] += listStarts[place];
    }
    workers.forEach(LEVELS, level -> fillLists(level, sa, places));
    for (int level = 0; level < LEVELS; level++) {
      minima[level] = new Minima(chunks[level], workers);
    }
  }

  private void fillLists(int level, int[] sa, int[] places) {
    int shift = GROUP_BITS * level;
    int[] next = new int[((listStarts.length - 1) >>> shift) + 1];
    Arrays.setAll(next, group -> listStarts[group << shift]);
    sequels[level] = new int[sa.length - 1];
    chunks[level] = new int[sa.length - 1];
    for (int rank = 0; rank < sa.length; rank++) {
      Interrupts.checkAt(rank);
      if (places[rank] != NONE) {
        int entry = next[places[rank] >>> shift]++;
        sequels[level][entry] = rank;
        chunks[level][entry] = sa[rank] - 1;
      }
    }
  }

  /**
   * Searches the chunks before this one, which is not the last, that share its last so many bytes.
   */
  void search(int chunk, int tail) {
    smaller = NONE;
    larger = NONE;
    smallerSequel = Integer.MIN_VALUE;
    largerSequel = Integer.MAX_VALUE;
    int end = endings.endWithTail(words[chunk], tail);
    for (int place = endings.firstWithTail(words[chunk], tail); place < end; ) {
      // The largest group that starts at this place and ends within the range.
      int fitting = Integer.numberOfTrailingZeros(place | Integer.highestOneBit(end - place));
      int level = Math.min(LEVELS - 1, fitting / GROUP_BITS);
      int next = place + (1 << (GROUP_BITS * level));
      searchList(level, listStarts[place], listStarts[next], chunk);
      place = next;
    }
  }

  private void searchList(int level, int from, int to, int chunk) {
    int[] list = sequels[level];
    int found = Arrays.binarySearch(list, from, to, ranks[chunk + 1]);
    int split = found >= 0 ? found : -found - 1;
    // The nearest entry on a side is a bound on what the list can give there.
    if (split > from && list[split - 1] > smallerSequel) {
      int entry =
          chunks[level][split - 1] < chunk
              ? split - 1
              : minima[level].previousBelow(split - 1, chunk);
      if (entry >= from && list[entry] > smallerSequel) {
        smallerSequel = list[entry];
        smaller = chunks[level][entry];
      }
    }
    if (split < to && list[split] < largerSequel) {
      int entry = chunks[level][split] < chunk ? split : minima[level].nextBelow(split, chunk);
      if (entry >= from && entry < to && list[entry] < largerSequel) {
        largerSequel = list[entry];
        larger = chunks[level][entry];
      }
    }
  }
}
