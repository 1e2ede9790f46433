package org.relz.parsers.adaptive.matches;

import java.util.Arrays;
import org.relz.parsers.grams.GramTable;

/**
 * Takes a batch of {@link Queries} up and down the {@link GramLadder}, and finds a candidate for a
 * short match at each. A look-up enters each k-gram that is new.
 *
 * <p>A position's <i>floor</i> is the lowest level whose k-gram is longer than the best match that
 * is known there. The position starts at its floor or at the part's <i>first level</i>, whichever
 * is higher. If its k-gram is known, it climbs to longer k-grams until one is new. If its k-gram is
 * new, it descends until one is known, but not below its floor. Its candidate is the address of the
 * longest k-gram that was known. Most positions are new at their floor, and so take one look-up and
 * have no candidate.
 *
 * <p>The whole batch is looked up at one level before any position goes on to the next, so that the
 * cache misses overlap. Within a level the positions keep their order, or a position could be given
 * a later one as its candidate. Sets of positions are therefore bit masks.
 */
final class GramIndexer {
  /**
   * The most queries of a batch. With more, the slots that a level has loaded would leave the
   * first-level cache before their use.
   */
  static final int BATCH = 1 << 9;

  // A set has bit i % 64 of its word i / 64 set if it includes query i of the batch.
  private static final int WORDS = BATCH / Long.SIZE;

  // The set of the queries with the floor f starts at byFloor[f * WORDS].
  private final long[] byFloor = new long[(GramLadder.MOST_LEVELS + 1) * WORDS];

  // The queries to be looked up at the next level, those whose k-gram was known at the latest
  // level, and those that go on below the first level.
  private final long[] active = new long[WORDS];
  private final long[] known = new long[WORDS];
  private final long[] descending = new long[WORDS];

  // The look-ups of one level: the number of each query in the batch, its key, and its address,
  // which the table replaces by its answer.
  private final int[] numbers = new int[BATCH];
  private final long[] keys = new long[BATCH];
  private final long[] addresses = new long[BATCH];

  private final KnownLengths lengths;
  private final long[] batch = new long[BATCH];

  /** The result: the offsets that have a candidate, and the addresses of those. */
  final int[] offsets = new int[BATCH];

  final long[] candidates = new long[BATCH];

  GramIndexer(KnownLengths lengths) {
    this.lengths = lengths;
  }

  /**
   * Finds the candidates of {@code queries[from, to)}, which all belong to one part, and returns
   * how many there are.
   */
  int index(byte[] text, long[] queries, int from, int to, GramLadder ladder, GramPart part) {
    int first = part.firstLevel();
    System.arraycopy(queries, from, batch, 0, to - from);
    Arrays.fill(candidates, 0, to - from, 0);
    sortByFloor(to - from, ladder);

    Arrays.fill(descending, 0);
    for (int level = 0; level < first; level++) {
      unite(descending, descending, level);
    }
    int aboveFloor = size(descending);
    unite(active, descending, first);
    lookUp(text, ladder.length(first), part.table);
    dropKnown(descending);
    part.vote(aboveFloor, aboveFloor - size(descending));

    for (int level = first + 1; level < part.levels(); level++) {
      unite(active, known, level);
      lookUp(text, ladder.length(level), part.table);
    }
    for (int level = first - 1; level >= 0 && size(descending) > 0; level--) {
      System.arraycopy(descending, 0, active, 0, WORDS);
      lookUp(text, ladder.length(level), part.table);
      dropKnown(descending);
      dropFloor(descending, level);
    }
    return collect(to - from);
  }

  private void sortByFloor(int count, GramLadder ladder) {
    long[] sets = byFloor;
    Arrays.fill(sets, 0);
    for (int i = 0; i < count; i++) {
      sets[ladder.levelAbove(lengths.at(Queries.offset(batch[i]))) * WORDS + (i >>> 6)] |= 1L << i;
    }
  }

  /** Makes {@code union} the union of a set and of the queries with a floor. */
  private void unite(long[] union, long[] set, int floor) {
    for (int word = 0; word < WORDS; word++) {
      union[word] = set[word] | byFloor[floor * WORDS + word];
    }
  }

  private void dropFloor(long[] set, int floor) {
    for (int word = 0; word < WORDS; word++) {
      set[word] &= ~byFloor[floor * WORDS + word];
    }
  }

  private void dropKnown(long[] set) {
    for (int word = 0; word < WORDS; word++) {
      set[word] &= ~known[word];
    }
  }

  private static int size(long[] set) {
    int size = 0;
    for (long word : set) {
      size += Long.bitCount(word);
    }
    return size;
  }

  /** Looks up the active queries' k-grams, and updates {@code known} and {@code candidates}. */
  private void lookUp(byte[] text, int k, GramTable table) {
    int count = listActive();
    Arrays.fill(known, 0);
    if (count > 0) {
      computeKeys(text, count, k, table);
      table.findOrEnter(keys, addresses, count);
      noteAnswers(count);
    }
  }

  private int listActive() {
    int[] listed = numbers;
    int count = 0;
    for (int word = 0; word < WORDS; word++) {
      for (long bits = active[word]; bits != 0; bits &= bits - 1) {
        listed[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  private void computeKeys(byte[] text, int count, int k, GramTable table) {
    int[] listed = numbers;
    long[] queries = batch;
    long[] own = addresses;
    long[] hashed = keys;
    for (int i = 0; i < count; i++) {
      long query = queries[listed[i]];
      own[i] = Queries.address(query);
      hashed[i] = table.key(GramTable.hash(text, Queries.offset(query), k));
    }
  }

  /** Masks stand in for branches, since whether a k-gram is known cannot be predicted. */
  private void noteAnswers(int count) {
    for (int i = 0; i < count; i++) {
      int number = numbers[i];
      long answer = addresses[i];
      known[number >>> 6] |= (-answer >>> 63) << number;
      candidates[number] = answer | (candidates[number] & ((answer - 1) >> 63));
    }
  }

  /** Moves the candidates to the front, beside their offsets, and returns their number. */
  private int collect(int queries) {
    int count = 0;
    for (int i = 0; i < queries; i++) {
      long candidate = candidates[i];
      offsets[count] = Queries.offset(batch[i]);
      candidates[count] = candidate;
      count += (int) (-candidate >>> 63);
    }
    return count;
  }
}
