package org.relz.parsers.adaptive.copies;

import java.util.Arrays;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.Matcher;
import org.relz.parsers.io.Bytes;

/**
 * A short stretch of old text with an index of all its grams, in hash chains as deflate keeps them.
 * It fits in the processor's cache, so indexing a byte costs a small part of what it does in the
 * table of k-grams.
 */
final class Neighbourhood {
  /** How far the stretch may reach to either side of a place. */
  static final int RADIUS = 1 << 15;

  /** The length of the substrings that are indexed. */
  static final int GRAM = 6;

  private static final int CAPACITY = 4 * RADIUS;
  private static final int HASH_BITS = 14;
  private static final int MOST_TRIED = 16;

  // A match is compared for at most this many bytes each way, which suffices to choose among them.
  private static final int FOLLOWED = 256;

  private final Matcher matcher;

  // text[0, length) is the text at the position first. The grams before the offset indexed are in
  // chains: latest[h] is the last offset with the hash h, and earlier[i] the one before i, or -1.
  private final byte[] text = new byte[CAPACITY + Long.BYTES];
  private final int[] latest = new int[1 << HASH_BITS];
  private final int[] earlier = new int[CAPACITY];
  private long first = Long.MAX_VALUE;
  private int length;
  private int indexed;

  // The result of match: the text [start, end) equals the text that lies distance bytes before it.
  long start;
  long end;
  long distance;

  Neighbourhood(Matcher matcher) {
    this.matcher = matcher;
  }

  /** Makes the stretch include the text {@code [from, to)}, of at most twice the radius. */
  void cover(long from, long to) {
    if (from < first || from > first + length || to > first + CAPACITY) {
      first = from;
      length = 0;
      indexed = 0;
      Arrays.fill(latest, -1);
    }
    if (to > first + length) {
      length += matcher.read(first + length, text, length, (int) (to - first - length));
      index();
    }
  }

  private void index() {
    int at = indexed;
    for (; at <= length - GRAM; at++) {
      int hash = hash(text, at);
      earlier[at] = latest[hash];
      latest[hash] = at;
    }
    indexed = at;
  }

  /**
   * Finds the match that has the gram at an offset of a block and ends furthest, and tells whether
   * there is one that ends after {@code endToBeat}. The stretch must lie before the block.
   */
  boolean match(Block block, int offset, long endToBeat) {
    int best = -1;
    int longest = (int) Math.max(GRAM - 1, endToBeat - block.start - offset);
    int source = latest[hash(block.bytes, offset)];
    for (int tried = 0; source >= 0 && tried < MOST_TRIED; tried++, source = earlier[source]) {
      int limit = Math.min(FOLLOWED, Math.min(length - source, block.length - offset));
      int equal = Bytes.matchLength(text, source, block.bytes, offset, limit);
      if (equal > longest) {
        best = source;
        longest = equal;
      }
    }
    if (best < 0) {
      return false;
    }
    long position = block.start + offset;
    int limit = Math.min(FOLLOWED, Math.min(best, offset));
    start = position - Bytes.matchLengthBefore(text, best, block.bytes, offset, limit);
    end = position + longest;
    distance = position - (first + best);
    return true;
  }

  private static int hash(byte[] bytes, int at) {
    long gram = Bytes.word(bytes, at) << (Byte.SIZE * (Long.BYTES - GRAM));
    return (int) ((gram * Bytes.MIX) >>> (Long.SIZE - HASH_BITS));
  }
}
