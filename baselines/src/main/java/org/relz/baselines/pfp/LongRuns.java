package org.relz.baselines.pfp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The long runs of a text in order, which map positions between text and shortened text. */
final class LongRuns {
  /**
   * A long run: {@code [start, end)} in the text, and {@code [shortStart, shortEnd)} in the
   * shortened text. Runs have the same {@code root} number exactly if their roots are equal
   * strings.
   */
  record Run(
      long start, long end, long shortStart, long shortEnd, int period, int root, int startPhase) {
    long length() {
      return end - start;
    }

    int phaseAt(long position) {
      return (int) ((position - start + startPhase) % period);
    }

    long firstWithPhase(int phase) {
      return start + Math.floorMod(phase - startPhase, period);
    }

    /** Returns the bytes from a position to the start of this run; 0 from the start on. */
    long gapFrom(long position) {
      return Math.max(0, start - position);
    }

    /**
     * Maps a position whose {@linkplain LongRuns#next next run} this is to the shortened text.
     * There the same bytes follow, up to K bytes of this run at least.
     */
    long toShortened(long position) {
      return shortStart + (position < start ? position - start : (position - start) % period);
    }
  }

  // What RunMatcher holds for each run, and for each byte of a run's period.
  private static final int BYTES_PER_RUN = 320;
  private static final int BYTES_PER_PHASE = 6;

  /** P, the longest period of a long run. */
  final int longestPeriod;

  /** K, the least length of a long run. */
  final int leastLength;

  private final List<Run> runs = new ArrayList<>();
  private final Map<ByteBuffer, Integer> rootNumbers = new HashMap<>();
  private int count;
  private long removedSoFar;
  private long memory;

  LongRuns(int longestPeriod) {
    this.longestPeriod = longestPeriod;
    this.leastLength = 3 * longestPeriod;
  }

  /**
   * Adds a run that has lost {@code removed} bytes. What is left of it starts at {@code bytes[at]}.
   */
  void add(long shortStart, int shortLength, long removed, int period, byte[] bytes, int at) {
    int least = at;
    for (int rotation = at + 1; rotation < at + period; rotation++) {
      if (Arrays.compare(bytes, rotation, rotation + period, bytes, least, least + period) < 0) {
        least = rotation;
      }
    }
    ByteBuffer rootBytes = ByteBuffer.wrap(Arrays.copyOfRange(bytes, least, least + period));
    int root = rootNumbers.computeIfAbsent(rootBytes, unused -> rootNumbers.size());
    long start = shortStart + removedSoFar;
    long end = start + shortLength + removed;
    int startPhase = Math.floorMod(at - least, period);
    runs.add(new Run(start, end, shortStart, shortStart + shortLength, period, root, startPhase));
    count++;
    removedSoFar += removed;
    memory += BYTES_PER_RUN + (long) BYTES_PER_PHASE * period;
  }

  /**
   * Ends the list with a sentinel: an empty run at the end of the text, at index {@link #count}.
   */
  void finish(long textLength) {
    long shortLength = textLength - removedSoFar;
    runs.add(new Run(textLength, textLength, shortLength, shortLength, 1, -1, 0));
  }

  int count() {
    return count;
  }

  int rootCount() {
    return rootNumbers.size();
  }

  Run get(int index) {
    return runs.get(index);
  }

  /** Returns the heap that the runs so far will take once they are indexed. */
  long memory() {
    return memory;
  }

  /** Returns the index of the first run with K bytes at or after a position, or of the sentinel. */
  int next(long position) {
    return firstEndingFrom(position + leastLength, false);
  }

  /**
   * Maps a position of the shortened text to the text. The removed bytes count as lying just before
   * the last K - 1 bytes of their run, so a match without K bytes of a long run stays a match.
   */
  long toText(long shortPosition) {
    Run run = runs.get(firstEndingFrom(shortPosition + leastLength, true));
    return shortPosition + run.start() - run.shortStart();
  }

  private int firstEndingFrom(long leastEnd, boolean inShortenedText) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      Run run = runs.get(middle);
      if ((inShortenedText ? run.shortEnd() : run.end()) < leastEnd) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
