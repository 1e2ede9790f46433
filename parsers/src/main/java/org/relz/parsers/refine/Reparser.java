package org.relz.parsers.refine;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.io.RandomAccessText;

/**
 * Parses a run of the cover again, greedily, with the table's candidates beside the cover's own.
 *
 * <p>The run is cut into lanes at fixed intervals, and the lanes advance in lockstep so that their
 * cache misses overlap. A phrase reaches at least as far as the interval that covers its start, so
 * a lane never ends up with more phrases than it had intervals.
 */
final class Reparser {
  static final int LANES = 32;
  static final int LANE_SIZE = 256;

  // A k-gram that is this much shorter than the best match seldom leads to a better one.
  private static final int SHORTFALL = 2;
  // A match is measured this far past its lane, and the final cover does the rest.
  private static final int OVERRUN = 64;

  private final RandomAccessText text;
  private final GramTable table;
  private final GramLengths grams;
  private final int tailRounds;
  private final Lane[] lanes = new Lane[LANES];
  private final Lane[] open = new Lane[LANES];
  // One round's probes: who asks, where its k-gram starts, and what the table says.
  private final int[] askers;
  private final long[] offsets;
  private final long[] keys;
  private final long[] answers;
  private int probes;

  private static final class Lane {
    final Intervals phrases = new Intervals(LANE_SIZE);
    int covering;
    int lastInterval;
    long end;
    long position;
    long length;
    long distance;
    int round;
    // The levels at which this round asks for the k-grams at the start of the phrase.
    int firstLevel;
    int endLevel;
    boolean improved;
  }

  Reparser(RandomAccessText text, GramTable table, int tailRounds) {
    this.text = text;
    this.table = table;
    this.grams = table.grams();
    this.tailRounds = tailRounds;
    Arrays.setAll(lanes, i -> new Lane());
    int mostProbes = 2 * LANES * Arrays.stream(grams.strides).sum();
    askers = new int[mostProbes];
    offsets = new long[mostProbes];
    keys = new long[mostProbes];
    answers = new long[mostProbes];
  }

  /** Parses from {@code start} to the end of the intervals {@code [from, to)}. */
  void parse(Intervals cover, int from, int to, long start) {
    int count = 0;
    for (Lane lane : lanes) {
      lane.phrases.size = 0;
      int first = from + count * LANE_SIZE;
      if (first < to) {
        lane.covering = first;
        lane.lastInterval = Math.min(to, first + LANE_SIZE) - 1;
        lane.end = cover.ends[lane.lastInterval];
        beginPhrase(lane, count == 0 ? start : cover.ends[first - 1], cover);
        open[count++] = lane;
      }
    }
    while (count > 0) {
      ask(count);
      verify(lookUp());
      count = advance(count, cover);
    }
  }

  /** Pushes the phrases of the last {@link #parse} into the sink. They may overlap. */
  void drainTo(IntervalSink sink) throws IOException {
    for (Lane lane : lanes) {
      Intervals phrases = lane.phrases;
      for (int i = 0; i < phrases.size; i++) {
        sink.accept(phrases.starts[i], phrases.ends[i], phrases.distances[i]);
      }
    }
  }

  private void beginPhrase(Lane lane, long position, Intervals cover) {
    while (lane.covering < lane.lastInterval && cover.starts[lane.covering + 1] <= position) {
      lane.covering++;
    }
    lane.position = position;
    lane.length = cover.ends[lane.covering] - position;
    lane.distance = cover.distances[lane.covering];
    lane.round = 0;
    lane.endLevel = 0;
    climb(lane);
  }

  /** Moves on to the levels around the length of the best match that have not been asked. */
  private void climb(Lane lane) {
    lane.firstLevel = Math.max(lane.endLevel, grams.levelAbove(lane.length - SHORTFALL));
    lane.endLevel = Math.min(grams.levels(), grams.levelAbove(lane.length) + 2);
  }

  /**
   * A phrase first asks for the k-grams at its start that are about as long as its best match. Then
   * it asks for those that end just past that match, since any longer match contains them.
   */
  private void ask(int count) {
    probes = 0;
    for (int level = 0; level < grams.levels(); level++) {
      int from = probes;
      askAt(level, count);
      computeKeys(table.hash(level), from);
    }
  }

  private void computeKeys(GramTable.Hash hash, int from) {
    for (int i = from; i < probes; i++) {
      keys[i] = hash.key(offsets[i]);
    }
  }

  private void askAt(int level, int count) {
    int stride = grams.strides[level];
    int length = grams.lengths[level];
    for (int i = 0; i < count; i++) {
      Lane lane = open[i];
      boolean atStart = level >= lane.firstLevel && level < lane.endLevel;
      boolean atTail = lane.round > 0 && lane.round <= tailRounds;
      long tail = lane.length + 1 - length;
      long from = atStart ? 0 : Math.max(tail, stride);
      long to = atStart ? stride : atTail ? tail + stride : 0;
      long end = Math.min(lane.position + to, table.lastPosition() + 1);
      for (long at = lane.position + from; at < end; at++) {
        askers[probes] = i;
        offsets[probes++] = at;
      }
    }
  }

  /** Turns the probes into candidate sources, and returns how many there are. */
  private int lookUp() {
    table.read(keys, probes, answers);
    int count = 0;
    for (int i = 0; i < probes; i++) {
      Lane lane = open[askers[i]];
      long distance = offsets[i] - table.position(answers[i], keys[i]);
      long source = lane.position - distance;
      askers[count] = askers[i];
      offsets[count] = source;
      count += (int) ((~source & -distance) >>> 63);
    }
    // These loads are wanted only for the cache lines that they bring in.
    for (int i = 0; i < count; i++) {
      answers[i] = text.at(offsets[i] + open[askers[i]].length);
    }
    return count;
  }

  private void verify(int count) {
    for (int i = 0; i < count; i++) {
      Lane lane = open[askers[i]];
      long source = offsets[i];
      long limit = Math.min(text.size(), lane.end + OVERRUN) - lane.position;
      if (lane.length < limit
          && text.at(source + lane.length) == text.at(lane.position + lane.length)) {
        long length = text.matchLength(source, lane.position, limit);
        if (length > lane.length) {
          lane.length = length;
          lane.distance = lane.position - source;
          lane.improved = true;
        }
      }
    }
  }

  private int advance(int count, Intervals cover) {
    int stillOpen = 0;
    for (int i = 0; i < count; i++) {
      Lane lane = open[i];
      climb(lane);
      boolean again =
          (lane.round == 0 || lane.improved)
              && (lane.round++ < tailRounds || lane.firstLevel < lane.endLevel);
      lane.improved = false;
      if (!again) {
        long next = lane.position + lane.length;
        lane.phrases.add(lane.position, next, lane.distance);
        if (next >= lane.end) {
          continue;
        }
        beginPhrase(lane, next, cover);
      }
      open[stillOpen++] = lane;
    }
    return stillOpen;
  }
}
