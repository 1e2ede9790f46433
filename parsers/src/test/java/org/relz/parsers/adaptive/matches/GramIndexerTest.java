package org.relz.parsers.adaptive.matches;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.Versions;
import org.relz.parsers.grams.GramTable;

class GramIndexerTest {
  private static final GramLadder LADDER = GramLadder.TEXT;

  // Up to this level, a hash covers every byte of its k-gram.
  private static final int LEVELS = LADDER.levelAbove(24);

  /** The search for one position after another, with a map in place of the hash table. */
  private static long candidate(
      Map<String, Long> table, byte[] text, int offset, int floor, int first) {
    int level = Math.max(floor, first);
    long found = level < LEVELS ? findOrEnter(table, text, offset, level) : 0;
    if (found == 0) {
      while (found == 0 && --level >= floor) {
        found = findOrEnter(table, text, offset, level);
      }
      return found;
    }
    for (long longer;
        ++level < LEVELS && (longer = findOrEnter(table, text, offset, level)) > 0; ) {
      found = longer;
    }
    return found;
  }

  private static long findOrEnter(Map<String, Long> table, byte[] text, int offset, int level) {
    String gram = Arrays.toString(Arrays.copyOfRange(text, offset, offset + LADDER.length(level)));
    Long known = table.putIfAbsent(gram, offset + 1L);
    return known == null ? 0 : known;
  }

  @Property(seed = "1", tries = 20)
  void aBatchGetsTheCandidatesThatOnePositionAfterAnotherWould(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int alphabetSize,
      @ForAll @IntRange(min = 1, max = 150) int queries,
      @ForAll @IntRange(max = 6) int votesUp)
      throws IOException {
    Random random = new Random(seed);
    Block block = Versions.storedAsNewText(Versions.drifting(40, 10, 1, alphabetSize, seed));
    KnownLengths known = new KnownLengths();
    known.begin(block, 0, block.length);
    for (int match = 0; match < 8; match++) {
      int start = random.nextInt(queries);
      known.noteHead(start, start + random.nextInt(30));
    }
    GramPart part = new GramPart(GramTable.inParts(1, 8 << 20, 1 << 13));
    part.prepare(0, 0, LEVELS);
    for (int vote = 0; vote < votesUp; vote++) {
      part.vote(1000, 1000);
    }
    Map<String, Long> table = new HashMap<>();
    long[] expected = new long[queries];
    for (int offset = 0; offset < queries; offset++) {
      int floor = LADDER.levelAbove(known.at(offset));
      expected[offset] = candidate(table, block.bytes, offset, floor, part.firstLevel());
    }

    long[] batch = IntStream.range(0, queries).mapToLong(at -> Queries.of(at, at + 1L)).toArray();
    GramIndexer indexer = new GramIndexer(known);
    int count = indexer.index(block.bytes, batch, 0, queries, LADDER, part);
    long[] found = new long[queries];
    for (int i = 0; i < count; i++) {
      found[indexer.offsets[i]] = indexer.candidates[i];
    }
    assertThat(found).isEqualTo(expected);
  }
}
