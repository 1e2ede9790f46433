package org.relz.parsers.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Runs a greedy parse on all threads. Each <i>stretch</i> of the text is parsed speculatively, as
 * if a phrase began at its first symbol. The caller's thread then follows the <i>true parse</i>
 * through the stretches in order. The phrase at a position depends on that position alone, so where
 * the true parse reaches the start of a speculative phrase it takes that phrase, and anywhere else
 * it searches itself. The two usually meet within a few phrases. If they never do, as on some
 * periodic texts, the text is just parsed twice.
 */
public final class Speculation<S extends Speculation.Stretch> {
  /** The two ways for the true parse to go on. Each emits a phrase, and returns where it ends. */
  public interface Steps {
    /** Tells whether a speculative phrase starts here. Positions are asked in increasing order. */
    boolean has(long position) throws IOException;

    long take(long position) throws IOException;

    long search(long position) throws IOException;
  }

  /** A reusable holder of the speculative parse of one stretch. */
  public interface Stretch extends Steps {
    /** Parses {@code [from, to)}, on any thread. */
    void speculate(long from, long to);
  }

  private final Supplier<S> fresh;
  private final Pipeline<S> pipeline;
  // Where each stretch in the pipeline ends.
  private final Queue<Long> ends = new ArrayDeque<>();
  private long position;

  /** Holds no more than {@code affordable} stretches at once. */
  public Speculation(Job job, long affordable, Supplier<S> fresh) {
    this.fresh = fresh;
    this.pipeline =
        new Pipeline<>(
            job.workers(),
            affordable,
            stretch -> {
              position = join(stretch, position, ends.remove());
              job.listener().progress(position);
            });
  }

  /** Follows the true parse from a position to {@code end} or beyond, and returns where it is. */
  public static long join(Steps steps, long position, long end) throws IOException {
    while (position < end) {
      position = steps.has(position) ? steps.take(position) : steps.search(position);
    }
    return position;
  }

  /** Continues the parse to {@code end} or beyond, and returns where the next phrase starts. */
  public long parseUpTo(long end, int stretchLength) throws IOException {
    // A long phrase may carry the true parse past stretches not yet started. Those are skipped.
    for (long next = position; next < end; next = Math.max(next + stretchLength, position)) {
      long from = next;
      long to = Math.min(end, from + stretchLength);
      ends.add(to);
      S stretch = pipeline.recycle(fresh);
      pipeline.submit(
          () -> {
            stretch.speculate(from, to);
            return stretch;
          });
    }
    pipeline.finish();
    return position;
  }
}
