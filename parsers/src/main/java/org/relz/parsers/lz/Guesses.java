package org.relz.parsers.lz;

import java.util.Arrays;

/**
 * A speculative greedy parse of a stretch of text. The text is cut into lanes, and each lane is
 * parsed as if a phrase began at its first symbol. Every phrase found is the right one for its
 * position; what is open is whether the true parse comes by there.
 */
public final class Guesses {
  /** A source and a length. */
  public static final int BYTES_PER_POSITION = 6;

  // Past its end a lane has mostly met the next one's parse within this many phrases.
  private static final int OVERRUN = 8;
  // A lane is halved down to this part of the lane size.
  private static final int FINEST = 64;
  // A phrase of a halved lane may end this many times the lane's length past the lane.
  private static final int REACH = 8;

  private final int laneSize;
  // By position: the length of the phrase there plus one, or 0 if none was looked for.
  private char[] codes = new char[0];
  private int[] sources = new int[0];

  // By open lane. A limit on each phrase keeps the work linear.
  private final int[] positions;
  private final int[] ends;
  private final int[] limits;
  private final int[] overruns;
  private int open;

  /** The lane size must be below 2^15, so that the length of a phrase fits in a char. */
  public Guesses(int lanes, int laneSize) {
    this.laneSize = laneSize;
    this.positions = new int[lanes];
    this.ends = new int[lanes];
    this.limits = new int[lanes];
    this.overruns = new int[lanes];
  }

  /** Tells whether the phrase at a position is known. */
  public boolean has(int position) {
    return codes[position] != 0;
  }

  public int source(int position) {
    return sources[position];
  }

  public int length(int position) {
    return codes[position] - 1;
  }

  /** Parses the positions {@code [0, size)}, one phrase of each lane a round. */
  public void speculate(int size, Search search) {
    if (codes.length < size) {
      codes = new char[size];
      sources = new int[size];
    }
    Arrays.fill(codes, 0, size, (char) 0);
    for (int start = 0; start < size; start += laneSize) {
      put(open++, start, Math.min(size, start + laneSize), Math.min(size, start + 2 * laneSize), 0);
    }
    while (open > 0) {
      round(search);
    }
  }

  private void round(Search search) {
    for (int lane = 0; lane < open; lane++) {
      search.set(lane, positions[lane], limits[lane]);
    }
    search.run(open);
    record(search);
    if (open < positions.length / 4) {
      halve();
    }
  }

  private void record(Search search) {
    int stillOpen = 0;
    for (int lane = 0; lane < open; lane++) {
      int position = positions[lane];
      int length = search.length(lane);
      int next = position + Math.max(1, length);
      if (next < limits[lane]) {
        codes[position] = (char) (length + 1);
        sources[position] = search.source(lane);
        int overrun = overruns[lane] + ((ends[lane] - 1 - next) >>> 31);
        if (overrun == 0 || (overrun <= OVERRUN && !has(next))) {
          put(stillOpen++, next, ends[lane], limits[lane], overrun);
        }
      }
    }
    open = stillOpen;
  }

  /** Where most of the phrases lie in a few lanes, this keeps enough searches going at once. */
  private void halve() {
    for (int lane = open - 1; lane >= 0; lane--) {
      int half = (ends[lane] - positions[lane]) / 2;
      if (half > laneSize / FINEST) {
        put(
            open++,
            ends[lane] - half,
            ends[lane],
            Math.min(limits[lane], ends[lane] + REACH * half),
            0);
        ends[lane] -= half;
      }
    }
  }

  private void put(int lane, int position, int end, int limit, int overrun) {
    positions[lane] = position;
    ends[lane] = end;
    limits[lane] = limit;
    overruns[lane] = overrun;
  }
}
