package org.relz.parsers.adaptive.copies;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.adaptive.history.Block;
import org.relz.parsers.io.Bytes;

/**
 * Walks over the <i>anchors</i> of a block: the windows of {@link #WINDOW} bytes whose rolling hash
 * has its top bits zero. Equal texts have the same anchors, so only anchors need to be entered into
 * a table and looked up. An anchor is known by the offset of its last byte. The hash is the gear
 * hash of Xia and others (FastCDC).
 */
final class Anchors {
  static final int WINDOW = 32;

  /** The length of the text that a {@link #longKey} stands for. */
  static final int LONG_WINDOW = 2 * WINDOW;

  // A text with a short period may have no anchor, so after this many times the mean gap between
  // anchors, any window counts as one.
  private static final int MOST_MEAN_GAPS = 8;

  // How many anchors are prefetched at a time.
  private static final int PREFETCHED = 64;

  private static final long[] GEAR = new SplittableRandom(3).longs(256).toArray();

  private Effort effort = Effort.THOROUGH;
  private byte[] bytes = new byte[0];

  // The walk goes on at the offset next. The hash is that of the window that ends before the offset
  // hashed, which lags behind after a skip.
  private int next;
  private int hashed;
  private long hash;

  // The block's anchors if they are listed, and the index of the first that the walk has not
  // passed.
  private @Nullable AnchorList list;
  private int listed;
  private int prefetched;

  /**
   * Puts the offsets and the hashes of the anchors of a block into two arrays, and returns their
   * number. It stops at {@code most}.
   */
  static int list(Block block, int anchorBits, int[] offsets, long[] hashes, int most) {
    byte[] text = block.bytes;
    long topBits = -1L << -anchorBits;
    long rolled = 0;
    int count = 0;
    for (int at = 0, end = block.length; at < end; at++) {
      rolled = roll(rolled, text[at]);
      if ((rolled & topBits) == 0) {
        offsets[count] = at;
        hashes[count] = rolled;
        count = Math.min(most, count + 1);
      }
    }
    return count;
  }

  /** Starts on a block. If the list is for that block, the walk need not hash. */
  void begin(Block block, Effort blockEffort, AnchorList anchors) {
    effort = blockEffort;
    list = effort == Effort.SPARING && anchors.isFor(block) ? anchors : null;
    listed = 0;
    prefetched = 0;
    bytes = block.bytes;
    next = 0;
    hashed = 0;
    hash = 0;
  }

  /** Passes over the anchors before an offset. It never goes back. */
  void skipTo(int offset) {
    next = Math.max(next, offset);
  }

  /**
   * Moves to the next anchor, or to {@code limit - 1} if that comes first. False if it is there.
   */
  boolean advance(int limit) {
    int at = next;
    if (at >= limit) {
      return false;
    }
    byte[] text = bytes;
    int last = Math.min(limit - 1, at + (MOST_MEAN_GAPS << effort.anchorBits));
    if (list != null) {
      while (list.offsets[listed] < at) {
        listed++;
      }
      at = Math.min(last, list.offsets[listed]);
      if (at == list.offsets[listed]) {
        return stopAt(at, list.hashes[listed]);
      }
    }
    long rolled = hash;
    for (int i = Math.max(hashed, at - WINDOW + 1); i <= at; i++) {
      rolled = roll(rolled, text[i]);
    }
    long topBits = -1L << -effort.anchorBits;
    while ((rolled & topBits) != 0 && at < last) {
      rolled = roll(rolled, text[++at]);
    }
    return stopAt(at, rolled);
  }

  private boolean stopAt(int at, long rolled) {
    hash = rolled;
    next = at + 1;
    hashed = next;
    return true;
  }

  /** Adds a byte to the hash. Each byte is shifted out again after {@link #WINDOW} steps. */
  private static long roll(long hash, byte symbol) {
    return (hash << (Long.SIZE / WINDOW)) + GEAR[symbol & 0xff];
  }

  /**
   * Brings into the cache what two tables have for the next listed anchors, unless that has been
   * done. The misses of a batch overlap.
   */
  void prefetch(PositionTable recent, SparseIndex sparse) {
    if (list != null && listed >= prefetched) {
      prefetched = Math.min(list.size, listed + PREFETCHED);
      recent.prefetch(list.longKeys, listed, prefetched);
      sparse.prefetch(list.longKeys, listed, prefetched);
    }
  }

  int offset() {
    return next - 1;
  }

  long key() {
    return PositionTable.mix(hash);
  }

  /** Tells whether this is one of the anchors that have a {@link #longKey}. */
  boolean hasLongKey() {
    return hash >>> -effort.longKeyBits == 0 && next >= LONG_WINDOW;
  }

  /** Returns a key of the {@link #LONG_WINDOW} bytes that end at this anchor. */
  long longKey() {
    return list != null ? list.longKeys[listed] : longKey(hash, offset(), bytes);
  }

  static long longKey(long hash, int offset, byte[] text) {
    long key = hash;
    for (int at = offset + 1 - LONG_WINDOW; at <= offset - WINDOW / 2; at += Long.BYTES) {
      key = Long.rotateLeft((key + Bytes.word(text, at)) * Bytes.MIX, 29);
    }
    return PositionTable.mix(key);
  }
}
