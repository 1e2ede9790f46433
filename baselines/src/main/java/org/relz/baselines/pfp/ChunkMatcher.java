package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.FutureTask;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.pfp.Chunks;
import org.relz.parsers.pfp.Dictionary;
import org.relz.parsers.pfp.Orders;
import org.relz.parsers.pfp.WordEndings;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Workers;
import org.relz.parsers.suffix.Minima;
import org.relz.parsers.suffix.SuffixSorter;
import org.relz.parsers.suffix.Symbols;

/**
 * Finds the longest earlier match in the shortened text, from the dictionary and the sequence of
 * chunks. Threads may search at once.
 *
 * <p>The anchors of its {@link RangeTree} are the starts of the chunks. The left context of anchor
 * c is the word of chunk c - 1, and {@link WordEndings} gives the order of those contexts.
 */
final class ChunkMatcher {
  private static final int RANGE = 1 << 12;

  private final Chunks chunks;
  private final Dictionary dictionary;
  private final WordSuffixes suffixes;
  private final WordEndings endings;
  private final RangeTree tree;

  // The first chunk that has each word.
  private final int[] firstChunks;

  ChunkMatcher(Chunks chunks, Job job) throws IOException {
    this.chunks = chunks;
    this.dictionary = chunks.dictionary;
    Workers workers = job.workers();

    job.listener().stage("sorting the dictionary", -1);
    // Sorting the words backwards takes one thread, so it runs beside the suffix sorting.
    Deque<FutureTask<WordEndings>> backwards = new ArrayDeque<>();
    backwards.add(workers.offer(() -> new WordEndings(chunks.dictionary)));
    suffixes = new WordSuffixes(dictionary, workers);
    endings = Workers.finishFirst(backwards);

    job.listener().stage("sorting the chunks", -1);
    tree = indexChunkStarts(workers);
    firstChunks = new int[dictionary.words()];
    for (int chunk = 0, newWord = 0; chunk < chunks.count; chunk++) {
      if (chunks.words[chunk] == newWord) {
        firstChunks[newWord++] = chunk;
      }
    }
  }

  private RangeTree indexChunkStarts(Workers workers) throws IOException {
    // Only the last word can be a prefix of another, so the texts from the chunks on sort as the
    // sequences of the lexicographic ranks of their words.
    int[] wordRanks = suffixes.wordRanks();
    int[] names = new int[chunks.count];
    Arrays.setAll(names, chunk -> wordRanks[chunks.words[chunk]]);
    int[] sa = SuffixSorter.sort(Symbols.of(names, 0, names.length, wordRanks.length), workers);

    // The names are no longer needed, so their array is reused.
    int[] placeByRank = names;
    workers.forRanges(sa.length, RANGE, () -> (from, to) -> fillPlaces(sa, from, to, placeByRank));
    return new RangeTree(sa, placeByRank, wordRanks.length, workers);
  }

  private void fillPlaces(int[] sa, int from, int to, int[] placeByRank) {
    for (int rank = from; rank < to; rank++) {
      placeByRank[rank] =
          sa[rank] == 0 ? RangeTree.NONE : endings.place(chunks.words[sa[rank] - 1]);
    }
  }

  /** Finds the longest earlier match at a position, of at most {@code limit} bytes. */
  void find(long position, long limit, Match match) {
    int chunk = chunks.chunkAt(position, match.chunk);
    match.chunk = chunk;
    int word = chunks.words[chunk];
    int offset = chunks.dictionaryOffset(chunk, position);
    int tail = dictionary.start(word + 1) - offset;

    // If the word has occurred before, so has the tail. If not, the match may end within the tail.
    if (firstChunks[word] == chunk) {
      suffixes.findEarlierMatch(offset, (int) Math.min(tail, limit), match);
      if (match.length == 0) {
        match.source = dictionary.bytes[offset] & 0xff;
        return;
      }
      if (match.length < tail || chunk == chunks.count - 1) {
        int sourceWord = dictionary.wordAt((int) match.source);
        match.source += chunks.starts[firstChunks[sourceWord]] - dictionary.start(sourceWord);
        return;
      }
    }

    // Of the earlier chunks with this tail, take the one after which the text agrees longest.
    RangeTree.Neighbours neighbours = match.neighbours;
    tree.search(
        chunk + 1, endings.firstWithTail(word, tail), endings.endWithTail(word, tail), neighbours);
    match.length = 0;
    offer(neighbours.smaller, chunk + 1, position, position + limit, match);
    offer(neighbours.larger, chunk + 1, position, position + limit, match);
  }

  /**
   * Offers the match that aligns the start of {@code sourceChunk} with that of {@code nextChunk}.
   */
  private void offer(int sourceChunk, int nextChunk, long position, long mostEnd, Match match) {
    if (sourceChunk == RangeTree.NONE) {
      return;
    }
    int[] words = chunks.words;
    long[] starts = chunks.starts;
    int earlier = sourceChunk;
    int later = nextChunk;
    // The last word occurs once, so the two sequences differ before the later one ends.
    while (words[earlier] == words[later] && starts[later] < mostEnd) {
      earlier++;
      later++;
    }
    long room = Math.max(0, mostEnd - starts[later]);
    long end = starts[later] + dictionary.commonPrefix(words[earlier], words[later], room);
    long distance = starts[nextChunk] - starts[sourceChunk];
    match.offer(position - distance, Math.min(end, mostEnd) - position);
  }

  /**
   * The suffix array of the dictionary, which finds the matches that end within a tail. Words lie
   * in the order of their first occurrences, so what comes earlier in the dictionary also does in
   * the text.
   */
  private static final class WordSuffixes {
    private final Dictionary dictionary;
    private final int[] sa;
    private final int[] ranks;
    private final Minima minima;

    WordSuffixes(Dictionary dictionary, Workers workers) throws IOException {
      this.dictionary = dictionary;
      sa = SuffixSorter.sort(Symbols.of(dictionary.bytes), workers);
      ranks = Orders.inverse(sa, workers);
      // A match that starts in the trigger at a word's end would run on into an unrelated word.
      // Such suffixes get a value that is never the smaller one; their bytes also start the next
      // chunk.
      for (int word = 1; word < dictionary.words(); word++) {
        for (int back = 1; back <= Chunks.TRIGGER_LENGTH; back++) {
          sa[ranks[dictionary.start(word) - back]] = Integer.MAX_VALUE;
        }
      }
      minima = new Minima(sa, workers);
    }

    /** Returns the rank of each word in lexicographic order. */
    int[] wordRanks() {
      long[] order = new long[dictionary.words()];
      Arrays.setAll(order, word -> (long) ranks[dictionary.start(word)] << 32 | word);
      Arrays.sort(order);
      int[] places = new int[order.length];
      for (int place = 0; place < order.length; place++) {
        places[(int) order[place]] = place;
      }
      return places;
    }

    /**
     * Finds the longest earlier match of the {@code limit} bytes at an offset, which lie within a
     * tail. The source is an offset in the dictionary. As in KKP, the candidates are the previous
     * and the next smaller value in the suffix array.
     */
    void findEarlierMatch(int offset, int limit, Match match) {
      int previous = minima.previousBelow(ranks[offset], offset);
      int next = minima.nextBelow(ranks[offset], offset);
      int withPrevious = matchLength(previous, offset, limit);
      int withNext = matchLength(next, offset, limit);
      int best = withPrevious >= withNext ? previous : next;
      match.source = best < 0 ? 0 : sa[best];
      match.length = Math.max(withPrevious, withNext);
    }

    private int matchLength(int rank, int offset, int limit) {
      byte[] bytes = dictionary.bytes;
      return rank < 0 ? 0 : Bytes.matchLength(bytes, sa[rank], bytes, offset, limit);
    }
  }
}
