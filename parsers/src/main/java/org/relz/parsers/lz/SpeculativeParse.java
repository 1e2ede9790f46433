package org.relz.parsers.lz;

import java.util.Arrays;

/**
 * A speculative greedy parse of a stretch of text. The stretch is cut into lanes, and each lane is
 * parsed as if a phrase began at its first symbol. Every phrase that is recorded is the greedy
 * phrase for its position. What is not known is whether the true parse has a phrase that starts
 * there.
 *
 * <p>Greedy parses from different starts tend to meet after a few phrases, and agree from then on.
 * So a lane goes on a little past its end, until it meets the parse of the next lane. The true
 * parse can then cross from one lane to the next without a search.
 */
public final class SpeculativeParse {
  /** The memory for each position of the stretch: a source of 4 bytes and a length of 2. */
  public static final int BYTES_PER_POSITION = 6;

  // A lane parses at most this many phrases that start past its end.
  private static final int MAX_OVERRUN = 8;
  // A lane is split only if each half is longer than laneSize / FINEST.
  private static final int FINEST = 64;
  // The limit of a lane that was split off lies at most this many times its length past its end.
  private static final int REACH = 8;

  private final int laneSize;
  // The phrases, by the position at which they start. lengthsPlusOne is 0 where none is recorded.
  private char[] lengthsPlusOne = new char[0];
  private int[] sources = new int[0];

  // The state of the lanes that are still being parsed, which have the indices [0, openLanes).
  // positions is where a lane's next phrase starts, and ends is where its own text ends. Its
  // matches are cut off at limits, which keeps the work linear on very repetitive text. overruns
  // counts its phrases that start past its end.
  private final int[] positions;
  private final int[] ends;
  private final int[] limits;
  private final int[] overruns;
  private int openLanes;

  /** The lane size must be below 2^15, so that the length of a phrase fits in a char. */
  public SpeculativeParse(int lanes, int laneSize) {
    this.laneSize = laneSize;
    this.positions = new int[lanes];
    this.ends = new int[lanes];
    this.limits = new int[lanes];
    this.overruns = new int[lanes];
  }

  /** Tells whether a phrase is recorded at a position, counted from the start of the stretch. */
  public boolean has(int position) {
    return lengthsPlusOne[position] != 0;
  }

  public int source(int position) {
    return sources[position];
  }

  public int length(int position) {
    return lengthsPlusOne[position] - 1;
  }

  /** Parses the positions {@code [0, size)}, and forgets any earlier parse. */
  public void speculate(int size, LaneSearch search) {
    if (lengthsPlusOne.length < size) {
      lengthsPlusOne = new char[size];
      sources = new int[size];
    }
    Arrays.fill(lengthsPlusOne, 0, size, (char) 0);
    for (int start = 0; start < size; start += laneSize) {
      setLane(
          openLanes++,
          start,
          Math.min(size, start + laneSize),
          Math.min(size, start + 2 * laneSize),
          0);
    }
    while (openLanes > 0) {
      parseOnePhrasePerLane(search);
    }
  }

  private void parseOnePhrasePerLane(LaneSearch search) {
    for (int lane = 0; lane < openLanes; lane++) {
      search.set(lane, positions[lane], limits[lane]);
    }
    search.run(openLanes);
    recordPhrases(search);
    if (openLanes < positions.length / 4) {
      splitLanes();
    }
  }

  /** Records the phrase that each lane has found, and keeps the lanes that go on. */
  private void recordPhrases(LaneSearch search) {
    int stillOpen = 0;
    for (int lane = 0; lane < openLanes; lane++) {
      int position = positions[lane];
      int length = search.length(lane);
      int next = position + Math.max(1, length);
      // A match that reaches the limit may have been cut off. It is dropped, and the lane ends.
      if (next < limits[lane]) {
        lengthsPlusOne[position] = (char) (length + 1);
        sources[position] = search.source(lane);
        int overrun = overruns[lane] + ((ends[lane] - 1 - next) >>> 31);
        if (overrun == 0 || (overrun <= MAX_OVERRUN && !has(next))) {
          setLane(stillOpen++, next, ends[lane], limits[lane], overrun);
        }
      }
    }
    openLanes = stillOpen;
  }

  /**
   * Gives the second half of each lane's remaining text to a new lane. When most of the phrases lie
   * in a few lanes, this keeps enough searches going in lockstep.
   */
  private void splitLanes() {
    for (int lane = openLanes - 1; lane >= 0; lane--) {
      int half = (ends[lane] - positions[lane]) / 2;
      if (half > laneSize / FINEST) {
        setLane(
            openLanes++,
            ends[lane] - half,
            ends[lane],
            Math.min(limits[lane], ends[lane] + REACH * half),
            0);
        ends[lane] -= half;
      }
    }
  }

  private void setLane(int lane, int position, int end, int limit, int overrun) {
    positions[lane] = position;
    ends[lane] = end;
    limits[lane] = limit;
    overruns[lane] = overrun;
  }
}
