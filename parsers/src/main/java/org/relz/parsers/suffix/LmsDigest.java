package org.relz.parsers.suffix;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;

/**
 * The distinct LMS substrings of a text of bytes, found by hashing in one pass. Real texts have
 * few, so sorting these takes the place of a round of induced sorting over the whole text.
 *
 * <p>They are strung together with 0xff between them. No LMS position holds that byte, so in the
 * digest each is an LMS substring again, and every second one of the digest's is one of them. The
 * text's last substring, which runs into its end, is the digest's last too.
 */
final class LmsDigest {
  private static final byte SEPARATOR = (byte) 0xff;
  private static final int MAX_PROBES = 200;

  private final byte[] text;
  private final long[] keys = new long[LmsScanner.BATCH];
  private final long[] scratch = new long[LmsScanner.BATCH];
  // Pairs of a key and of the substring's number above its place in the digest.
  private long[] table = new long[1 << 7];
  private byte[] digest = new byte[1 << 6];
  private int size;
  private int distinct;
  private int count;
  private int next = -1;
  private int last;

  LmsDigest(byte[] text) {
    this.text = text;
  }

  /**
   * Writes the number of each LMS substring to the end of {@code sa}; the last one gets -1. Returns
   * false as soon as the distinct ones outgrow 2n bytes, or the hashing stops being linear.
   */
  boolean collect(int[] sa) {
    for (LmsScanner lms = new LmsScanner(Symbols.of(text)); lms.next(); ) {
      readAhead(lms);
      if (!collectBatch(lms, sa)) {
        return false;
      }
    }
    return count > 0 && append(last, text.length - last);
  }

  /** Returns the number of LMS positions. */
  int count() {
    return count;
  }

  /** Returns the number of distinct substrings, the last one included. */
  int distinct() {
    return distinct + 1;
  }

  Symbols symbols() {
    return Symbols.of(Arrays.copyOf(digest, size));
  }

  private void readAhead(LmsScanner lms) {
    for (int i = 0, end = next; i < lms.count(); i++) {
      keys[i] = end < 0 ? 0 : key(lms.position(i), end - lms.position(i) + 1);
      end = lms.position(i);
    }
    for (int i = 0; i < lms.count(); i++) {
      scratch[i] = table[home(keys[i])];
    }
  }

  private boolean collectBatch(LmsScanner lms, int[] sa) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      int number = next < 0 ? -1 : intern(keys[i], position, next - position + 1);
      if (next < 0) {
        last = position;
      } else if (number < 0) {
        return false;
      }
      sa[text.length - ++count] = number;
      next = position;
    }
    return true;
  }

  /** A short substring is its own key. The key of any other is a hash, and is negative. */
  private long key(int position, int length) {
    if (length < Long.BYTES) {
      long word =
          position <= text.length - Long.BYTES
              ? Bytes.word(text, position)
              : Bytes.word(Arrays.copyOfRange(text, position, position + Long.BYTES), 0);
      return (word & ~(-1L << (8 * length))) | ((long) length << 56);
    }
    long hash = length * Bytes.MIX;
    for (int done = 0; done < length - Long.BYTES; done += Long.BYTES) {
      hash = Long.rotateLeft((hash ^ Bytes.word(text, position + done)) * Bytes.MIX, 29);
    }
    return (((hash ^ Bytes.word(text, position + length - Long.BYTES)) * Bytes.MIX) >>> 1)
        | Long.MIN_VALUE;
  }

  private int home(long key) {
    return (int) (((key ^ (key >>> 29)) * Bytes.MIX) >>> 33) & (table.length - 2);
  }

  private int intern(long key, int position, int length) {
    int slot = home(key);
    for (int probes = 0; table[slot] != 0; slot = (slot + 2) & (table.length - 1)) {
      if (table[slot] == key) {
        return key > 0 || holds((int) table[slot + 1], position, length)
            ? (int) (table[slot + 1] >>> 32)
            : -1;
      }
      if (++probes > MAX_PROBES) {
        return -1;
      }
    }
    table[slot] = key;
    table[slot + 1] = ((long) distinct++ << 32) | (size + 1);
    return append(position, length) && (distinct < table.length / 3 || grow()) ? distinct - 1 : -1;
  }

  private boolean holds(int at, int position, int length) {
    return length <= size - at
        && Bytes.matchLength(digest, at, text, position, length) == length
        && (at + length == size || digest[at + length] == SEPARATOR);
  }

  private boolean append(int position, int length) {
    if (length >= text.length / 4 - size) {
      return false;
    }
    if (length >= digest.length - size) {
      digest = Arrays.copyOf(digest, Math.min(text.length / 4, 2 * (size + length)));
    }
    digest[size] = SEPARATOR;
    System.arraycopy(text, position, digest, size + 1, length);
    size += length + 1;
    return true;
  }

  private boolean grow() {
    if (table.length > text.length / 14) {
      return false;
    }
    long[] old = table;
    table = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int slot = home(old[from]);
        while (table[slot] != 0) {
          slot = (slot + 2) & (table.length - 1);
        }
        table[slot] = old[from];
        table[slot + 1] = old[from + 1];
      }
    }
    return true;
  }
}
