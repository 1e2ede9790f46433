package org.relz.parsers.adaptive.matches;

import org.relz.parsers.grams.GramTable;

/**
 * What one part of the index keeps from segment to segment: its table, and the level at which its
 * searches start. One thread at a time may use it.
 */
final class GramPart {
  // The first level moves up if more than MOST_KNOWN_PERCENT of its k-grams are known, and down if
  // fewer than FEWEST_KNOWN_PERCENT are. It thus stays near the median, where most positions need
  // only one more look-up, upwards or downwards. Each move takes VOTES look-ups into account.
  private static final int MOST_KNOWN_PERCENT = 55;
  private static final int FEWEST_KNOWN_PERCENT = 20;
  private static final int VOTES = 128;

  // Up to CHEAP_SLOTS slots, the table has CHEAP_SLOTS_PER_POSITION for each position looked up,
  // since a sparse table loses fewer entries and a small one costs little.
  private static final int CHEAP_SLOTS_PER_POSITION = 16;
  private static final int CHEAP_SLOTS = (8 << 20) / Queries.PARTS;

  // From this size on, the table gains at most one slot for each position.
  private static final int LARGE_SLOTS = (64 << 20) / Queries.PARTS;

  final GramTable table;
  private long positions;
  private double wantedSlots;

  private int levels;
  private int firstLevel = 1;
  private int votes;
  private int knownVotes;

  GramPart(GramTable table) {
    this.table = table;
  }

  /**
   * Prepares to look up {@code count} more positions, at the first {@code ladderLevels} levels. The
   * table gains {@code slotsEach} slots for each, as far as its memory allows.
   */
  void prepare(int count, double slotsEach, int ladderLevels) {
    positions += count;
    wantedSlots += (wantedSlots < LARGE_SLOTS ? slotsEach : Math.min(1, slotsEach)) * count;
    long cheap = Math.min(CHEAP_SLOTS, CHEAP_SLOTS_PER_POSITION * positions);
    table.growTo(Math.max((long) wantedSlots, cheap));
    levels = ladderLevels;
    moveFirstLevel(0);
  }

  int levels() {
    return levels;
  }

  int firstLevel() {
    return firstLevel;
  }

  /** Notes that of {@code count} look-ups at the first level, {@code known} found their k-gram. */
  void vote(int count, int known) {
    votes += count;
    knownVotes += known;
    if (votes >= VOTES) {
      int percent = 100 * knownVotes / votes;
      moveFirstLevel(percent > MOST_KNOWN_PERCENT ? 1 : percent < FEWEST_KNOWN_PERCENT ? -1 : 0);
      votes = 0;
      knownVotes = 0;
    }
  }

  /** At level 0 no position would start above its floor, and so none would vote. */
  private void moveFirstLevel(int step) {
    firstLevel = Math.max(1, Math.min(levels - 1, firstLevel + step));
  }
}
