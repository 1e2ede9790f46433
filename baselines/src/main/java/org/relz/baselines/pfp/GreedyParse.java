package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Speculation;

/** The greedy parse, on all threads by {@link Speculation}. */
final class GreedyParse {
  private static final int MOST_SEGMENTS_AT_ONCE = 16;

  private final RunMatcher matcher;
  private final long textLength;
  private final PhraseSink sink;
  private long phrases;

  GreedyParse(RunMatcher matcher, long textLength, PhraseSink sink) {
    this.matcher = matcher;
    this.textLength = textLength;
    this.sink = sink;
  }

  /** Pushes all phrases into the sink, and returns their number. */
  long run(int segmentLength, Job job) throws IOException {
    new Speculation<>(job, MOST_SEGMENTS_AT_ONCE, Segment::new)
        .parseUpTo(textLength, segmentLength);
    return phrases;
  }

  private long emit(long position, long source, long length) throws IOException {
    sink.accept(source, length);
    phrases++;
    return position + Math.max(1, length);
  }

  /** The speculative phrases of a stretch, less a last one that may go on beyond it. */
  private final class Segment implements Speculation.Stretch {
    private final Match found = new Match();
    private long[] sources = new long[16];
    private int[] lengths = new int[16];
    private int count;

    // The first phrase that the true parse has not passed, and where it starts.
    private int index;
    private long start;

    @Override
    public void speculate(long from, long to) {
      start = from;
      index = 0;
      count = 0;
      for (long at = from; at < to; at += Math.max(1, found.length)) {
        matcher.find(at, to - at, found);
        if (at + found.length < to) {
          addFound();
        }
      }
    }

    private void addFound() {
      if (count == sources.length) {
        sources = Arrays.copyOf(sources, 2 * count);
        lengths = Arrays.copyOf(lengths, 2 * count);
      }
      sources[count] = found.source;
      lengths[count++] = (int) found.length;
    }

    @Override
    public boolean has(long position) {
      while (index < count && start < position) {
        start += Math.max(1, lengths[index++]);
      }
      return index < count && start == position;
    }

    @Override
    public long take(long position) throws IOException {
      return emit(position, sources[index], lengths[index]);
    }

    @Override
    public long search(long position) throws IOException {
      matcher.find(position, textLength - position, found);
      return emit(position, found.source, found.length);
    }
  }
}
