package org.relz.parsers.adaptive.matches;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.adaptive.history.NewRanges;
import org.relz.parsers.io.Bytes;

/**
 * Picks the positions of a segment that are looked up, and sorts them by their parts.
 *
 * <p>With a sampling of s, a position is picked if, of the s short strings that start at it and at
 * the next positions, the middle one has the least hash. So the choice depends on the text alone,
 * and all occurrences of a string are sampled alike. The picked positions are the <i>open
 * syncmers</i> of Edgar (PeerJ, 2021), which are spaced more evenly than a random sample.
 *
 * <p>The first two bytes at a position choose its <i>part</i>. Each part has a table of its own, in
 * which all equal k-grams meet.
 */
final class Sampler {
  private static final int PARTS = Queries.PARTS;

  // The part is FIRST[a] ^ SECOND[b] for the bytes a and b. The values are random, except that the
  // sixteen pairs of bases get a part each.
  private static final byte[] FIRST = partTable(1);
  private static final byte[] SECOND = partTable(4);

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_PAIRS = 0x0303030303030303L;
  private static final long EVEN_BYTES = 0x00ff00ff00ff00ffL;

  // Multiplying by GATHER moves the low bits of eight bytes into the top byte.
  private static final long GATHER = 0x0102040810204080L;

  /** A byte is multiplied by this odd number, so that its hash says little about its value. */
  static final int SCRAMBLE = 157;

  // Positions are picked this many at a time. hashes[i] is the hash, of seven bits, of the string
  // at the i-th of them, and picks has one bit for each.
  private static final int STRETCH = 1 << 10;
  private final byte[] hashes = new byte[STRETCH + 2 * Long.BYTES];
  private final byte[] picks = new byte[STRETCH / Byte.SIZE + Long.BYTES];

  private final int sampling;

  // The picked queries in the order of the text.
  private final long[] picked;
  private int count;

  // The queries of part p are sorted[starts[p], starts[p + 1]).
  final long[] sorted;
  private final int[] starts = new int[PARTS + 1];
  private final int[] next = new int[PARTS];

  Sampler(int sampling, int mostPositions) {
    this.sampling = sampling;
    picked = new long[mostPositions];
    sorted = new long[mostPositions];
  }

  private static byte[] partTable(int step) {
    byte[] table = new byte[256];
    SplittableRandom random = new SplittableRandom(step);
    for (int symbol = 0; symbol < table.length; symbol++) {
      int base = "ACGTacgtACGUacgu".indexOf(symbol);
      table[symbol] = (byte) (base >= 0 ? base % 4 * step : random.nextInt(PARTS));
    }
    return table;
  }

  /** Picks from the new text at the offsets {@code [from, to)}, comparing strings of a length. */
  void sample(Block block, int from, int to, int length) {
    count = 0;
    NewRanges ranges = block.newRanges;
    for (int i = ranges.firstEndingAfter(from); i < ranges.size() && ranges.from(i) < to; i++) {
      int start = Math.max(from, ranges.from(i));
      int end = Math.min(to, ranges.to(i));
      long shift = ranges.address(i) - ranges.from(i);
      if (sampling == 1) {
        pickAll(Queries.of(start, start + shift), end - start);
      } else {
        for (int at = start; at < end; at += STRETCH) {
          int positions = Math.min(STRETCH, end - at);
          hash(block.bytes, at, positions + sampling - 1, length);
          compare(positions);
          listPicks(Queries.of(at, at + shift), positions);
        }
      }
    }
    Arrays.fill(next, 0);
    countParts(block.bytes);
    for (int part = 0; part < PARTS; part++) {
      starts[part + 1] = starts[part] + next[part];
      next[part] = starts[part];
    }
    place();
  }

  int partStart(int part) {
    return starts[part];
  }

  private void pickAll(long first, int positions) {
    long[] queries = picked;
    long query = first;
    for (int i = count, end = count + positions; i < end; i++, query += Queries.NEXT) {
      queries[i] = query;
    }
    count += positions;
  }

  /** Hashes eight strings at a time, one in each byte of a word. No carry may leave a byte. */
  private void hash(byte[] text, int from, int strings, int length) {
    byte[] into = hashes;
    for (int i = 0; i < strings; i += Long.BYTES) {
      long folded = Bytes.word(text, from + i) ^ rotateBytes(Bytes.word(text, from + i + 1));
      if (length > 2) {
        long rest = Bytes.word(text, from + i + 2) ^ rotateBytes(Bytes.word(text, from + i + 3));
        folded ^= rotateBytes(rotateBytes(rest));
      }
      long even = (folded & EVEN_BYTES) * SCRAMBLE & EVEN_BYTES;
      long odd = (folded >>> Byte.SIZE & EVEN_BYTES) * SCRAMBLE & EVEN_BYTES;
      Bytes.setWord(into, i, (even | odd << Byte.SIZE) >>> 1 & ~HIGH_BITS);
    }
  }

  /** Rotates each byte of a word to the left by two bits. */
  private static long rotateBytes(long word) {
    return (word << 2 & ~LOW_PAIRS) | (word >>> 6 & LOW_PAIRS);
  }

  /**
   * Decides on eight positions at a time. With its high bit set first, a byte keeps that bit in a
   * subtraction unless it is the smaller. A tie goes to the earlier string, so that the positions
   * of a run are not picked.
   */
  private void compare(int positions) {
    byte[] hashed = hashes;
    int middle = sampling / 2;
    for (int i = 0; i < positions; i += Long.BYTES) {
      long own = Bytes.word(hashed, i + middle);
      long isLeast = HIGH_BITS;
      for (int other = 0; other < middle; other++) {
        isLeast &= (Bytes.word(hashed, i + other) | HIGH_BITS) - own - ONES;
      }
      for (int other = middle + 1; other < sampling; other++) {
        isLeast &= (Bytes.word(hashed, i + other) | HIGH_BITS) - own;
      }
      picks[i >>> 3] = (byte) (((isLeast >>> 7) * GATHER) >>> 56);
    }
  }

  private void listPicks(long first, int positions) {
    long[] queries = picked;
    int total = count;
    for (int i = 0; i < positions; i += Long.SIZE) {
      long bits = Bytes.word(picks, i >>> 3) & -1L >>> Math.max(0, i + Long.SIZE - positions);
      for (; bits != 0; bits &= bits - 1) {
        queries[total++] = first + (i + Long.numberOfTrailingZeros(bits)) * Queries.NEXT;
      }
    }
    count = total;
  }

  private void countParts(byte[] text) {
    long[] queries = picked;
    int[] counts = next;
    for (int i = 0, end = count; i < end; i++) {
      int offset = Queries.offset(queries[i]);
      int part = FIRST[text[offset] & 0xff] ^ SECOND[text[offset + 1] & 0xff];
      queries[i] += part;
      counts[part]++;
    }
  }

  private void place() {
    long[] queries = picked;
    long[] places = sorted;
    int[] free = next;
    for (int i = 0, end = count; i < end; i++) {
      places[free[Queries.part(queries[i])]++] = queries[i];
    }
  }
}
