package org.relz.parsers.adaptive;

import java.util.Arrays;

/**
 * Steps 3 and 4: finds the short matches of each stored block, in three stages of a {@link
 * BlockPipeline}. Each task of a stage has tables and slices of its own, and the tasks are the same
 * for any number of threads.
 */
final class ShortMatchFinder {
  private final Reference reference;
  private final int blockBits;
  private final GramIndexer[] indexers = new GramIndexer[Queries.PARTS];
  private final MatchMeasurer[] measurers = new MatchMeasurer[Queries.SEGMENTS];

  // Rings, by the number of the block. Its queries are in use from sorting to measuring, and its
  // matches from measuring until the round after.
  private final Queries[] queries = {new Queries(), new Queries(), new Queries()};
  private final ShortMatches[] matches = {new ShortMatches(), new ShortMatches()};

  ShortMatchFinder(History history, MemoryPlan plan, Tuning tuning) {
    reference = history.reference;
    blockBits = plan.blockBits();
    Arrays.setAll(
        indexers,
        part ->
            new GramIndexer(
                new GramTable(plan.gramTableBytes() / Queries.PARTS, history.mostAddresses()),
                new GramLadder(tuning.gramLadder())));
    Arrays.setAll(measurers, segment -> new MatchMeasurer(reference, segment));
  }

  /** Must be called between rounds, before the block is sorted. */
  void prepare(Block block) {
    queriesOf(block).prepare(block);
    matchesOf(block).prepare(block);
  }

  void sort(Block block, int segment) {
    queriesOf(block).sort(block, segment);
  }

  void index(Block block, int part) {
    indexers[part].index(block, queriesOf(block), part, reference.slabBytes());
  }

  void measure(Block block, int segment) {
    measurers[segment].measure(block, queriesOf(block), matchesOf(block));
  }

  ShortMatches matchesOf(Block block) {
    return matches[(int) ((block.start >>> blockBits) % matches.length)];
  }

  private Queries queriesOf(Block block) {
    return queries[(int) ((block.start >>> blockBits) % queries.length)];
  }
}
