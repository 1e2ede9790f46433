package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.relz.parsers.run.Workers;

/**
 * Sorts the LMS positions by their LMS substrings with a radix sort. Unlike induced sorting, this
 * runs on all threads, but it needs working space in proportion to the largest bucket.
 *
 * <p>This class does the first pass. It distributes the positions into at most 4096 buckets by the
 * high bits of their first symbol, so a bucket here may span several symbols. Each thread scans one
 * part of the text, once to count and once to place. {@link LmsBucketSorter} then sorts each
 * bucket, and leaves the positions grouped and marked as {@link LmsNames} needs them.
 */
final class LmsSorter {
  private static final int BUCKET_BITS = 12;

  private final Symbols text;
  private final int[] sa;
  // A suffix belongs to the bucket (first symbol >>> bucketShift).
  private final int bucketShift;
  // Where each bucket ends in sa.
  private final int[] bucketEnds;
  // Part i of the text is [cuts[i], cuts[i + 1]).
  private final int[] cuts;
  // cursors[part][bucket] is first the number of the part's LMS positions in the bucket, and then
  // the slot of sa for the next of these positions.
  private final int[][] cursors;
  // The number of LMS positions, and the most that any one bucket has.
  private int count;
  private int largestBucket;

  /** Counts the LMS positions in each bucket. It does not write to {@code sa} yet. */
  LmsSorter(Symbols text, int[] sa, Workers workers) throws IOException {
    this.text = text;
    this.sa = sa;
    bucketShift = Math.max(0, LmsBucketSorter.symbolBits(text) - BUCKET_BITS);
    bucketEnds = new int[(text.alphabetSize() >>> bucketShift) + 1];
    cuts = LmsScanner.cuts(text, workers.threads());
    cursors = new int[cuts.length - 1][bucketEnds.length];
    forEachBatch(workers, this::tally);
    for (int bucket = 0; bucket < bucketEnds.length; bucket++) {
      for (int[] ofPart : cursors) {
        int size = ofPart[bucket];
        ofPart[bucket] = count;
        count += size;
      }
      bucketEnds[bucket] = count;
      largestBucket = Math.max(largestBucket, count - start(bucket));
    }
  }

  /** Scans the parts of the text in parallel, and passes on each batch with its part's cursors. */
  private void forEachBatch(Workers workers, BiConsumer<LmsScanner, int[]> action)
      throws IOException {
    workers.forEach(
        cursors.length,
        part -> {
          for (LmsScanner lms = new LmsScanner(text, cuts[part], cuts[part + 1]); lms.next(); ) {
            action.accept(lms, cursors[part]);
          }
        });
  }

  private void tally(LmsScanner lms, int[] sizes) {
    for (int i = 0; i < lms.count(); i++) {
      sizes[text.at(lms.position(i)) >>> bucketShift]++;
    }
  }

  private void scatter(LmsScanner lms, int[] heads) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      sa[heads[text.at(position) >>> bucketShift]++] = position;
    }
  }

  private int start(int bucket) {
    return bucket == 0 ? 0 : bucketEnds[bucket - 1];
  }

  /**
   * Tells whether {@code spareInts} integers of working space are enough for the largest bucket.
   */
  boolean fits(long spareInts) {
    return (long) LmsBucketSorter.INTS_PER_SUFFIX * largestBucket <= spareInts;
  }

  /**
   * Sorts the LMS positions into {@code sa[0, count)}, and returns {@code count}. The space must
   * {@linkplain #fits fit}.
   *
   * <p>Thread 0 gets working space for the largest bucket, and the other threads divide what is
   * left, which is enough for buckets of up to {@code smallBucket} suffixes. Thread 0 first sorts
   * all larger buckets. The small ones go to whichever thread is free.
   */
  int sort(Workers workers, long spareInts) throws IOException {
    forEachBatch(workers, this::scatter);
    int threads = Math.min(workers.threads(), count / bucketEnds.length / LmsBucketSorter.FEW + 1);
    int smallBucket =
        (int)
            Math.min(
                largestBucket,
                (spareInts / LmsBucketSorter.INTS_PER_SUFFIX - largestBucket)
                    / Math.max(1, threads - 1));
    AtomicInteger nextBucket = new AtomicInteger();
    workers.forEach(
        threads,
        thread -> {
          LmsBucketSorter sorter =
              new LmsBucketSorter(text, sa, thread == 0 ? largestBucket : smallBucket);
          for (int bucket = 0; thread == 0 && bucket < bucketEnds.length; bucket++) {
            if (bucketEnds[bucket] - start(bucket) > smallBucket) {
              sorter.sort(start(bucket), bucketEnds[bucket]);
            }
          }
          for (int bucket; (bucket = nextBucket.getAndIncrement()) < bucketEnds.length; ) {
            if (bucketEnds[bucket] - start(bucket) <= smallBucket) {
              sorter.sort(start(bucket), bucketEnds[bucket]);
            }
          }
        });
    return count;
  }
}
