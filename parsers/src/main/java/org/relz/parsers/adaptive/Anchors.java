package org.relz.parsers.adaptive;

import java.util.SplittableRandom;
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

  private static final long[] GEAR = new SplittableRandom(3).longs(256).toArray();

  // One window in 2^anchorBits is an anchor.
  private final int anchorBits;

  private byte[] bytes = new byte[0];

  // The walk goes on at the offset next. The hash is that of the window that ends before the offset
  // hashed, which lags behind after a skip.
  private int next;
  private int hashed;
  private long hash;

  /** One window in 32 is an anchor, or if {@code few}, one in 64. */
  Anchors(boolean few) {
    anchorBits = few ? 6 : 5;
  }

  void begin(Block block) {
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
    int last = Math.min(limit - 1, at + (MOST_MEAN_GAPS << anchorBits));
    long rolled = hash;
    for (int i = Math.max(hashed, at - WINDOW + 1); i <= at; i++) {
      rolled = roll(rolled, text[i]);
    }
    long topBits = -1L << -anchorBits;
    while ((rolled & topBits) != 0 && at < last) {
      rolled = roll(rolled, text[++at]);
    }
    hash = rolled;
    next = at + 1;
    hashed = next;
    return true;
  }

  /** Adds a byte to the hash. Each byte is shifted out again after {@link #WINDOW} steps. */
  private static long roll(long hash, byte symbol) {
    return (hash << (Long.SIZE / WINDOW)) + GEAR[symbol & 0xff];
  }

  int offset() {
    return next - 1;
  }

  long key() {
    return PositionTable.mix(hash);
  }

  /** Tells whether this is one of the anchors, one in two, that have a {@link #longKey}. */
  boolean hasLongKey() {
    return hash >>> -(anchorBits + 1) == 0 && next >= LONG_WINDOW;
  }

  /** Returns a key of the {@link #LONG_WINDOW} bytes that end at this anchor. */
  long longKey() {
    long key = hash;
    for (int at = next - LONG_WINDOW; at < next - WINDOW / 2; at += Long.BYTES) {
      key = Long.rotateLeft((key + Bytes.word(bytes, at)) * Bytes.MIX, 29);
    }
    return PositionTable.mix(key);
  }
}
