package org.relz.parsers.refine;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.cover.IntervalSink;
import org.relz.parsers.cover.Intervals;
import org.relz.parsers.io.RandomAccessText;

/**
 * Parses a section of the cover again, greedily. A phrase starts out as the rest of the interval
 * that covers its first byte, and the {@link FirstOccurrences} is asked for longer matches. So
 * there are never more phrases than intervals.
 *
 * <p>A <i>probe</i> looks up one k-gram of the text. If the table has an earlier occurrence, the
 * distance between the two gives a candidate source for the phrase. A phrase probes in rounds:
 *
 * <ul>
 *   <li><i>Start</i> probes are for the k-grams at its start that are about as long as its best
 *       match.
 *   <li><i>Tail</i> probes, from the second round on, are for the k-grams that end just past its
 *       best match. Any longer match must contain those.
 * </ul>
 *
 * <p>The phrase is finished when a round after the first does not improve it, or when it has
 * nothing left to probe.
 *
 * <p>Each probe is likely to miss the cache. So the section is cut into {@link #LANES} <i>lanes</i>
 * of {@link #LANE_SIZE} intervals, which are parsed independently. All lanes do a round together,
 * and their cache misses overlap.
 */
final class Reparser {
  static final int LANES = 32;
  static final int LANE_SIZE = 256;

  // Start probes skip the k-grams that are shorter than the best match by SHORTFALL or more, since
  // those seldom lead to a better match.
  private static final int SHORTFALL = 2;
  // A match is compared at most this far past the end of its lane. The final cover widens it
  // further.
  private static final int OVERRUN = 64;

  private final RandomAccessText text;
  private final FirstOccurrences occurrences;
  private final GramLengths grams;
  private final int tailRounds;
  private final Lane[] lanes = new Lane[LANES];
  // The lanes that have not reached their end, at the front of the array.
  private final Lane[] open = new Lane[LANES];
  // The probes of one round. Probe i is made by the lane open[probeLanes[i]], for the k-gram at
  // positions[i]. It has the key keys[i], and gets the address answers[i]. lookUp then reuses
  // probeLanes and positions for the candidates: a lane, and a source for its phrase.
  private final int[] probeLanes;
  private final long[] positions;
  private final long[] keys;
  private final long[] answers;
  private int probes;

  private static final class Lane {
    final Intervals phrases = new Intervals();
    // The indexes, in the cover, of the interval that covers the current phrase's start and of the
    // lane's last interval, which ends at end.
    int covering;
    int lastInterval;
    long end;
    // The current phrase: its start, the length and distance of its best match, and its round.
    long position;
    long length;
    long distance;
    int round;
    // This round makes start probes at the levels [firstLevel, endLevel).
    int firstLevel;
    int endLevel;
    // Whether this round has found a longer match.
    boolean improved;
  }

  Reparser(RandomAccessText text, FirstOccurrences occurrences, int tailRounds) {
    this.text = text;
    this.occurrences = occurrences;
    this.grams = occurrences.grams();
    this.tailRounds = tailRounds;
    Arrays.setAll(lanes, i -> new Lane());
    int mostProbes = 2 * LANES * Arrays.stream(grams.strides).sum();
    probeLanes = new int[mostProbes];
    positions = new long[mostProbes];
    keys = new long[mostProbes];
    answers = new long[mostProbes];
  }

  /**
   * Parses the text from {@code start} to the end of the intervals {@code [from, to)} of the cover.
   */
  void parse(Intervals cover, int from, int to, long start) {
    int count = 0;
    for (Lane lane : lanes) {
      lane.phrases.clear();
      int first = from + count * LANE_SIZE;
      if (first < to) {
        lane.covering = first;
        lane.lastInterval = Math.min(to, first + LANE_SIZE) - 1;
        lane.end = cover.end(lane.lastInterval);
        beginPhrase(lane, count == 0 ? start : cover.end(first - 1), cover);
        open[count++] = lane;
      }
    }
    while (count > 0) {
      makeProbes(count);
      verify(lookUp());
      count = advance(count, cover);
    }
  }

  /** Pushes the phrases of the last {@link #parse} into the sink. They may overlap. */
  void drainTo(IntervalSink sink) throws IOException {
    for (Lane lane : lanes) {
      Intervals phrases = lane.phrases;
      for (int i = 0; i < phrases.size(); i++) {
        sink.accept(phrases.start(i), phrases.end(i), phrases.distance(i));
      }
    }
  }

  private void beginPhrase(Lane lane, long position, Intervals cover) {
    while (lane.covering < lane.lastInterval && cover.start(lane.covering + 1) <= position) {
      lane.covering++;
    }
    lane.position = position;
    lane.length = cover.end(lane.covering) - position;
    lane.distance = cover.distance(lane.covering);
    lane.round = 0;
    lane.endLevel = 0;
    chooseLevels(lane);
  }

  /**
   * Chooses the next start probes: the levels near the best match's length that have not been
   * probed yet.
   */
  private void chooseLevels(Lane lane) {
    lane.firstLevel = Math.max(lane.endLevel, grams.levelAbove(lane.length - SHORTFALL));
    lane.endLevel = Math.min(grams.levels(), grams.levelAbove(lane.length) + 2);
  }

  /** Lists this round's probes for the {@code count} open lanes, and computes their keys. */
  private void makeProbes(int count) {
    probes = 0;
    for (int level = 0; level < grams.levels(); level++) {
      int from = probes;
      probeLevel(level, count);
      computeKeys(grams.lengths[level], from);
    }
  }

  private void computeKeys(int k, int from) {
    for (int i = from; i < probes; i++) {
      keys[i] = occurrences.key(positions[i], k);
    }
  }

  /**
   * Lists the probes at one level. The table has only one position in {@code stride} there, so as
   * many consecutive k-grams are probed.
   */
  private void probeLevel(int level, int count) {
    int stride = grams.strides[level];
    int length = grams.lengths[level];
    for (int i = 0; i < count; i++) {
      Lane lane = open[i];
      boolean atStart = level >= lane.firstLevel && level < lane.endLevel;
      boolean atTail = lane.round > 0 && lane.round <= tailRounds;
      // tail, from and to count from the start of the phrase.
      long tail = lane.length + 1 - length;
      long from = atStart ? 0 : Math.max(tail, stride);
      long to = atStart ? stride : atTail ? tail + stride : 0;
      long end = Math.min(lane.position + to, occurrences.lastPosition() + 1);
      for (long at = lane.position + from; at < end; at++) {
        probeLanes[probes] = i;
        positions[probes++] = at;
      }
    }
  }

  /** Turns the probes into candidate sources, and returns how many there are. */
  private int lookUp() {
    occurrences.table.find(keys, answers, probes);
    int count = 0;
    for (int i = 0; i < probes; i++) {
      Lane lane = open[probeLanes[i]];
      long distance = positions[i] - (answers[i] - 1);
      long source = lane.position - distance;
      probeLanes[count] = probeLanes[i];
      positions[count] = source;
      // Keep the candidate if source >= 0 and distance > 0. An empty answer gives a negative
      // source.
      count += (int) ((~source & -distance) >>> 63);
    }
    // These loads are wanted only for the cache lines that they bring in.
    for (int i = 0; i < count; i++) {
      answers[i] = text.at(positions[i] + open[probeLanes[i]].length);
    }
    return count;
  }

  /** Compares the candidates with the text, and gives each lane the longest match. */
  private void verify(int count) {
    for (int i = 0; i < count; i++) {
      Lane lane = open[probeLanes[i]];
      long source = positions[i];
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

  /**
   * Ends a round. Each lane goes on to another round, or finishes its phrase and begins the next.
   * Returns how many lanes are still open.
   */
  private int advance(int count, Intervals cover) {
    int stillOpen = 0;
    for (int i = 0; i < count; i++) {
      Lane lane = open[i];
      chooseLevels(lane);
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
