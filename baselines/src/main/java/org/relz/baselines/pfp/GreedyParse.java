package org.relz.baselines.pfp;

import java.io.IOException;
import java.util.Arrays;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;
import org.relz.parsers.run.Pipeline;

/**
 * The greedy parse, on all threads.
 *
 * <p>Each segment of the text is parsed speculatively, as if a phrase started at its first byte.
 * The caller's thread follows the true parse: it searches for a phrase itself only where the
 * segment has no phrase that starts at the same position. Two greedy parses usually meet within a
 * few phrases, and the result never depends on the segments or the threads.
 */
final class GreedyParse {
  private static final int MOST_SEGMENTS_AT_ONCE = 16;

  private final RunMatcher matcher;
  private final long textLength;
  private final PhraseSink sink;
  private final Match match = new Match();
  private long position;
  private long phrases;

  GreedyParse(RunMatcher matcher, long textLength, PhraseSink sink) {
    this.matcher = matcher;
    this.textLength = textLength;
    this.sink = sink;
  }

  /** Pushes all phrases into the sink, and returns their number. */
  long run(int segmentLength, Job job) throws IOException {
    Pipeline<Segment> segments = new Pipeline<>(job.workers(), MOST_SEGMENTS_AT_ONCE, this::follow);
    for (long next = 0; next < textLength; next = Math.max(next, position)) {
      long from = next;
      long to = Math.min(textLength, from + segmentLength);
      Segment segment = segments.recycle(Segment::new);
      segments.submit(() -> segment.parse(matcher, from, to));
      job.listener().progress(position);
      next = to;
    }
    segments.finish();
    return phrases;
  }

  /** Advances the true parse to the end of a segment, or beyond. */
  private void follow(Segment segment) throws IOException {
    int index = 0;
    long start = segment.from;
    while (position < segment.to) {
      while (index < segment.count && start < position) {
        start += Math.max(1, segment.lengths[index++]);
      }
      if (index < segment.count && start == position) {
        emit(segment.sources[index], segment.lengths[index]);
      } else {
        matcher.find(position, textLength - position, match);
        emit(match.source, match.length);
      }
    }
  }

  private void emit(long source, long length) throws IOException {
    sink.accept(source, length);
    position += Math.max(1, length);
    phrases++;
  }

  /** The speculative phrases of {@code [from, to)}, less a last one that may go on beyond it. */
  private static final class Segment {
    long from;
    long to;
    long[] sources = new long[16];
    int[] lengths = new int[16];
    int count;

    Segment parse(RunMatcher matcher, long segmentStart, long segmentEnd) {
      from = segmentStart;
      to = segmentEnd;
      count = 0;
      Match found = new Match();
      for (long at = from; at < to; at += Math.max(1, found.length)) {
        matcher.find(at, to - at, found);
        if (at + found.length < to) {
          add(found);
        }
      }
      return this;
    }

    private void add(Match phrase) {
      if (count == sources.length) {
        sources = Arrays.copyOf(sources, 2 * count);
        lengths = Arrays.copyOf(lengths, 2 * count);
      }
      sources[count] = phrase.source;
      lengths[count++] = (int) phrase.length;
    }
  }
}
