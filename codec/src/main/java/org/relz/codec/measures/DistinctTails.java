package org.relz.codec.measures;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.pfp.Dictionary;
import org.relz.parsers.run.Pipeline;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.PermutedLcp;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * Goes through the tails in lexicographic order, by the suffix array of the dictionary. The
 * suffixes of the text that have one tail form a <i>group</i>, and this class finds the pairs of
 * neighbours in which one group ends and the next begins. {@link ParsedText} has the method.
 */
final class DistinctTails {
  private static final int BLOCK_BITS = 6;
  private static final int RANKS_PER_BATCH = 1 << 14;
  private static final int MOST_BATCHES_AT_ONCE = 8;

  private final Dictionary dictionary;
  private final Workers workers;
  private final int[] suffixArray;
  private final int[] lcpByOffset;

  // For each block of 64 bytes of the dictionary, the word that contains its first byte.
  private final int[] firstWordOfBlock;

  DistinctTails(Dictionary dictionary, Workers workers) throws IOException {
    this.dictionary = dictionary;
    this.workers = workers;
    suffixArray = SuffixSorter.sort(Symbols.of(dictionary.bytes), workers);
    lcpByOffset = PermutedLcp.of(dictionary.bytes, suffixArray, workers);
    firstWordOfBlock = new int[((dictionary.length() - 1) >> BLOCK_BITS) + 1];
    Arrays.setAll(firstWordOfBlock, block -> dictionary.wordAt(block << BLOCK_BITS));
  }

  /**
   * Returns the BWT symbol of the tail at an offset of the dictionary: the byte before it, unless
   * that is the extra byte before the text.
   */
  static int symbolBefore(Dictionary dictionary, int offset) {
    return offset <= 1 ? BwtRuns.END_MARKER : dictionary.bytes[offset - 1] & 0xff;
  }

  /** Returns the rank of each word in lexicographic order. */
  int[] wordRanks() {
    long[] isStart = new long[firstWordOfBlock.length];
    for (int word = 0; word < dictionary.words(); word++) {
      isStart[dictionary.start(word) >> BLOCK_BITS] |= 1L << dictionary.start(word);
    }
    int[] ranks = new int[dictionary.words()];
    int next = 0;
    for (int offset : suffixArray) {
      if ((isStart[offset >> BLOCK_BITS] & 1L << offset) != 0) {
        ranks[wordAt(offset, firstWordOfBlock[offset >> BLOCK_BITS])] = next++;
      }
    }
    return ranks;
  }

  private int wordAt(int offset, int firstOfBlock) {
    int word = firstOfBlock;
    while (dictionary.start(word + 1) <= offset) {
      word++;
    }
    return word;
  }

  /** Reports the first suffix of each group, as the neighbour of the last of the group before. */
  void addNeighbours(EqualTails equal, BwtRuns runs, LcpHistogram lcps) throws IOException {
    Groups groups = new Groups(equal, runs, lcps);
    Pipeline<Batch> batches = new Pipeline<>(workers, MOST_BATCHES_AT_ONCE, groups::add);
    for (long from = 0; from < suffixArray.length; from += RANKS_PER_BATCH) {
      Batch batch = batches.recycle(Batch::new);
      int firstRank = (int) from;
      batches.submit(() -> batch.load(firstRank));
    }
    batches.finish();
    groups.endGroup();
  }

  /** What is known of some consecutive suffixes of the dictionary. All threads look that up. */
  private final class Batch {
    final int[] words = new int[RANKS_PER_BATCH];
    final int[] lcps = new int[RANKS_PER_BATCH];
    final int[] symbols = new int[RANKS_PER_BATCH];
    // The length of the rest of the word, or 0 if that is no tail.
    final int[] tails = new int[RANKS_PER_BATCH];
    int size;

    /** Each loop reads one array at random, so that its cache misses overlap. */
    Batch load(int firstRank) {
      size = Math.min(RANKS_PER_BATCH, suffixArray.length - firstRank);
      Symbols.gather(lcpByOffset, 0, suffixArray, firstRank, size, lcps);
      for (int i = 0; i < size; i++) {
        symbols[i] = symbolBefore(dictionary, suffixArray[firstRank + i]);
      }
      for (int i = 0; i < size; i++) {
        words[i] = firstWordOfBlock[suffixArray[firstRank + i] >> BLOCK_BITS];
      }
      // These loads are wanted only for the cache lines that they bring in.
      for (int i = 0; i < size; i++) {
        tails[i] = dictionary.start(words[i] + 1);
      }
      for (int i = 0; i < size; i++) {
        int offset = suffixArray[firstRank + i];
        int word = wordAt(offset, words[i]);
        int rest = dictionary.start(word + 1) - offset;
        // The last word ends with no trigger, and every proper suffix of it is a tail.
        boolean isLongEnough = rest >= Chunks.TRIGGER_LENGTH || word == dictionary.words() - 1;
        words[i] = word;
        tails[i] = offset > dictionary.start(word) && isLongEnough ? rest : 0;
      }
      return this;
    }
  }

  /** Takes the batches in order, and keeps the two ends of the group that is being read. */
  private final class Groups {
    private final EqualTails equal;
    private final BwtRuns runs;
    private final LcpHistogram lcps;

    // The words of the group's first and last suffix, and the BWT symbols of those suffixes.
    private int firstWord = -1;
    private int lastWord;
    private int firstSymbol;
    private int lastSymbol;

    // The symbol that precedes the group in the BWT. The BWT starts with the text's last byte.
    private int previousSymbol = dictionary.bytes[dictionary.length() - 1] & 0xff;

    // The length of the prefix that the latest tail shares with the latest suffix.
    private int shared;

    Groups(EqualTails equal, BwtRuns runs, LcpHistogram lcps) {
      this.equal = equal;
      this.runs = runs;
      this.lcps = lcps;
    }

    void add(Batch batch) {
      for (int i = 0; i < batch.size; i++) {
        shared = Math.min(shared, batch.lcps[i]);
        if (batch.tails[i] > 0) {
          addTail(batch.words[i], batch.tails[i], batch.symbols[i]);
          shared = Integer.MAX_VALUE;
        }
      }
    }

    private void addTail(int word, int tail, int symbol) {
      boolean startsGroup = shared < tail;
      if (startsGroup) {
        endGroup();
        lcps.add(shared, shared);
      }
      if (startsGroup || equal.firstRank(word) < equal.firstRank(firstWord)) {
        firstWord = word;
        firstSymbol = symbol;
      }
      if (startsGroup || equal.lastRank(word) > equal.lastRank(lastWord)) {
        lastWord = word;
        lastSymbol = symbol;
      }
    }

    void endGroup() {
      if (firstWord >= 0) {
        runs.addNeighbours(previousSymbol, firstSymbol);
        previousSymbol = lastSymbol;
      }
    }
  }
}
