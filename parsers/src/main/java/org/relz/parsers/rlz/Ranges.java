package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;

/**
 * RLZ of a text whose byte ranges are parsed on different machines, as Spark does. The result
 * equals that of one sequential pass.
 *
 * <p>First, {@link #speculate} parses each range as if a phrase began at its first byte. Then
 * {@link #bridge} continues the parse from the end of one range's phrases, until it reaches a
 * position at which a phrase of a later range starts. From there on, that range's phrases are the
 * true parse.
 */
public final class Ranges {
  private static final int BRIDGE_BLOCK = 1 << 16;

  /**
   * Tells whether a phrase of a later range starts at a position. Positions are asked in increasing
   * order.
   */
  public interface Starts {
    boolean has(long position) throws IOException;
  }

  private Ranges() {}

  /**
   * Parses a range, but leaves out a last match that reaches the end of the range and so may be
   * longer.
   */
  public static void speculate(ReferenceIndex index, InputStream range, Job job, PhraseSink sink)
      throws IOException {
    new RlzStream(index, job).feed(range, new Joiner(index, sink));
  }

  /**
   * Parses from position {@code start} on, and returns true once it reaches a {@code known} start
   * or the end of the text. Returns false if it has passed {@code limit} first, which it checks
   * once for each block that it reads.
   *
   * @param text the text from {@code start} on
   */
  public static boolean bridge(
      ReferenceIndex index, InputStream text, long start, long limit, Starts known, PhraseSink sink)
      throws IOException {
    Joiner joiner = new Joiner(index, sink);
    Block block = new Block(index, 1, (int) Math.max(1, Math.min(BRIDGE_BLOCK, limit - start)));
    for (long next = start; next < limit; next += block.size) {
      block.read(text);
      if (block.size == 0) {
        joiner.finish();
        return true;
      }
      for (long at = joiner.enter(block); at < block.size; at = joiner.search(at)) {
        if (known.has(next + at)) {
          return true;
        }
      }
    }
    return false;
  }
}
