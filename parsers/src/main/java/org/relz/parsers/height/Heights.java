package org.relz.parsers.height;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.ParseStatistics;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.io.PhraseTally;
import org.relz.parsers.run.Job;

/** Computes the {@link ParseStatistics} of a parse. */
public final class Heights {
  private Heights() {}

  /** See {@link org.relz.parsers.Phrases#statistics}. */
  public static ParseStatistics of(
      PhraseReader phrases, long externalReference, long referenceFileBytes, ParseOptions options)
      throws IOException {
    long textStart = externalReference + referenceFileBytes;
    return new Job(options).run(job -> of(phrases, referenceFileBytes, textStart, job));
  }

  private static ParseStatistics of(PhraseReader phrases, long first, long textStart, Job job)
      throws IOException {
    boolean bidirectional = job.options().bidirectional() && first == 0;
    PhraseTally tally = bidirectional ? PhraseTally.bidirectional() : new PhraseTally(first);
    PhraseTable table =
        job.own(new PhraseTable(tally, job.memory() / 4, job.options().tempDirectory()));
    // A literal counts at the index 0 of lengths.
    long[] lengths = new long[Long.SIZE];
    long[] distances = new long[Long.SIZE];
    phrases.transferTo(
        (source, length) -> {
          long start = table.end();
          table.accept(source, length);
          lengths[bits(length)]++;
          distances[length == 0 ? 0 : bits(Math.abs(start - source))]++;
        });
    long n = table.bytesFrom(textStart);
    Replay.Totals totals =
        bidirectional ? Chains.heights(table, textStart, job) : replay(table, textStart, job);
    return new ParseStatistics(
        n,
        table.count(),
        lengths[0],
        totals.max(),
        n == 0 ? 0 : totals.sum() / n,
        histogram(lengths),
        histogram(distances));
  }

  /** Finds the heights from left to right, and returns their totals from a position on. */
  private static Replay.Totals replay(PhraseTable table, long from, Job job) throws IOException {
    // Most parses need one or two bytes for a height. Each try stops once its width is too small.
    for (int width = 1; ; width *= 2) {
      try (Replay heights =
          Replay.ofHeights(width, table.end(), job.memory() / 2, job.options().tempDirectory())) {
        if (fill(heights, table, job)) {
          return heights.totalsFrom(from);
        }
      }
    }
  }

  private static boolean fill(Replay heights, PhraseTable table, Job job) throws IOException {
    job.listener().stage("finding heights", table.end());
    heights.appendZeros(table.first);
    for (long phrase = 0; phrase < table.count() && !heights.hasOverflowed(); phrase++) {
      long source = table.source(phrase);
      if (source < 0) {
        heights.appendZeros(1);
      } else {
        heights.appendCopy(source, table.start(phrase + 1) - table.start(phrase));
      }
      if (phrase % 1024 == 0) {
        job.listener().progress(heights.size());
      }
    }
    return !heights.hasOverflowed();
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Drops the literals at the front, and the zeros at the end. */
  private static List<Long> histogram(long[] byBits) {
    int end = byBits.length;
    while (end > 1 && byBits[end - 1] == 0) {
      end--;
    }
    return Arrays.stream(byBits, 1, end).boxed().toList();
  }
}
