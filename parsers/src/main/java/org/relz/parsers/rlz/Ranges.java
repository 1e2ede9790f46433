package org.relz.parsers.rlz;

import java.io.IOException;
import java.io.InputStream;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.run.Job;

/**
 * RLZ of a text in byte ranges that are parsed apart, as the lanes of a block are. Each range is
 * parsed as if a phrase began at its first byte, and a bridge leads from where one range's phrases
 * end to where the true parse meets a later one's.
 */
public final class Ranges {
  private static final int BRIDGE_BLOCK = 1 << 16;

  /** Says where the phrases of later ranges start. It is asked in increasing order. */
  public interface Starts {
    boolean has(long position) throws IOException;
  }

  private Ranges() {}

  /** Parses a range, except for a last phrase that may go on beyond it. */
  public static void speculate(ReferenceIndex index, InputStream range, Job job, PhraseSink sink)
      throws IOException {
    new RlzStream(index, job).feed(range, new Joiner(index, sink));
  }

  /**
   * Parses the text from {@code start} on, until it stands on a known start or the text ends.
   * Returns false if it gave up instead, at about {@code limit}.
   */
  public static boolean bridge(
      ReferenceIndex index, InputStream text, long start, long limit, Starts known, PhraseSink sink)
      throws IOException {
    Joiner joiner = new Joiner(index, sink);
    Block block = new Block(index, 1, (int) Math.max(1, Math.min(BRIDGE_BLOCK, limit - start)));
    for (long next = start; next < limit; next += block.size) {
      long origin = next;
      block.read(text);
      if (block.size == 0) {
        joiner.finish();
        return true;
      }
      if (joiner.approach(block, position -> known.has(origin + position)) < block.size) {
        return true;
      }
    }
    return false;
  }
}
