package org.relz.parsers.suffix;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.run.Workers;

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
  private static final int MOST_PARTS = 4;

  private final byte[] text;
  private final long[] keys = new long[LmsScanner.BATCH];
  private final long[] scratch = new long[LmsScanner.BATCH];
  // A hash table with linear probing. table[2i] is the key of a substring, or 0 for a free place.
  // table[2i + 1] has the substring's number in its high half, and its offset in the digest in its
  // low half.
  private long[] table = new long[1 << 7];
  private byte[] digest = new byte[1 << 6];
  private int[] offsets = new int[0];
  private int size;
  private int distinct;
  // The digest and the table take at most twice this many bytes.
  private int share;
  private int count;
  // The LMS position to the right of the one at hand, where its substring ends; -1 if there is
  // none.
  private int next = -1;
  private int lastPosition = -1;

  private LmsDigest(byte[] text, int share) {
    this.text = text;
    this.share = share;
  }

  /**
   * Writes the number of each LMS substring to the end of {@code sa}, in text order; the last
   * substring has the last number. Returns nothing, and leaves {@code sa} all zero, as soon as the
   * distinct substrings outgrow 2n bytes or the hashing stops being linear.
   *
   * <p>Each thread collects the substrings of one part of the text, and the parts are then merged.
   */
  static Optional<LmsDigest> of(byte[] text, int[] sa, Workers workers) throws IOException {
    int[] cuts = LmsScanner.cuts(Symbols.of(text), Math.min(MOST_PARTS, workers.threads()));
    LmsDigest[] parts = new LmsDigest[cuts.length - 1];
    AtomicBoolean failed = new AtomicBoolean();
    Arrays.setAll(parts, part -> new LmsDigest(text, text.length / parts.length));
    workers.forEach(
        parts.length, part -> parts[part].collect(cuts[part], cuts[part + 1], sa, failed));
    LmsDigest whole = parts[parts.length - 1];
    if (failed.get() || !whole.merge(parts, cuts, sa)) {
      Arrays.fill(sa, 0, text.length, 0);
      return Optional.empty();
    }
    return Optional.of(whole);
  }

  /**
   * Writes the numbers of the substrings that start in {@code [from, to)} to the end of that range.
   */
  private void collect(int from, int to, int[] sa, AtomicBoolean failed) {
    next = to < text.length ? to : -1;
    for (LmsScanner lms = new LmsScanner(Symbols.of(text), from, to);
        !failed.get() && lms.next(); ) {
      readAhead(lms);
      if (!collectBatch(lms, sa, to)) {
        failed.set(true);
      }
    }
  }

  /** Takes in the parts to the left of this one, and moves their numbers up to its own. */
  private boolean merge(LmsDigest[] parts, int[] cuts, int[] sa) {
    share = text.length;
    for (int part = 0; part < parts.length - 1; part++) {
      parts[part].replaceTableByOffsets();
    }
    for (int part = parts.length - 2; part >= 0; part--) {
      LmsDigest other = parts[part];
      int[] numbers = new int[other.distinct];
      for (int number = 0; number < numbers.length; number++) {
        int start = other.offsets[number];
        int length = other.offsets[number + 1] - 1 - start;
        numbers[number] = intern(key(other.digest, start, length), other.digest, start, length);
        if (numbers[number] < 0) {
          return false;
        }
      }
      for (int i = 1; i <= other.count; i++) {
        int number = sa[cuts[part + 1] - i];
        sa[text.length - ++count] = number < 0 ? number : numbers[number];
      }
      lastPosition = Math.max(lastPosition, other.lastPosition);
    }
    if (count > 0) {
      sa[text.length - 1] = distinct;
    }
    return count > 0 && append(text, lastPosition, text.length - lastPosition);
  }

  /** Frees the table of a part, so that the merged table has room to grow. */
  private void replaceTableByOffsets() {
    offsets = new int[distinct + 1];
    for (int slot = 0; slot < table.length; slot += 2) {
      if (table[slot] != 0) {
        offsets[(int) (table[slot + 1] >>> 32)] = (int) table[slot + 1];
      }
    }
    offsets[distinct] = size + 1;
    table = new long[0];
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
      keys[i] = end < 0 ? 0 : key(text, lms.position(i), end - lms.position(i) + 1);
      end = lms.position(i);
    }
    for (int i = 0; i < lms.count(); i++) {
      scratch[i] = table[home(keys[i])];
    }
  }

  private boolean collectBatch(LmsScanner lms, int[] sa, int to) {
    for (int i = 0; i < lms.count(); i++) {
      int position = lms.position(i);
      int number = next < 0 ? -1 : intern(keys[i], text, position, next - position + 1);
      if (next < 0) {
        lastPosition = position;
      } else if (number < 0) {
        return false;
      }
      sa[to - ++count] = number;
      next = position;
    }
    return true;
  }

  /** A short substring is its own key. The key of any other is a hash, and is negative. */
  private static long key(byte[] text, int position, int length) {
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

  private int intern(long key, byte[] text, int position, int length) {
    int slot = home(key);
    for (int probes = 0; table[slot] != 0; slot = (slot + 2) & (table.length - 1)) {
      if (table[slot] == key) {
        return key > 0 || holds((int) table[slot + 1], text, position, length)
            ? (int) (table[slot + 1] >>> 32)
            : -1;
      }
      if (++probes > MAX_PROBES) {
        return -1;
      }
    }
    table[slot] = key;
    table[slot + 1] = ((long) distinct++ << 32) | (size + 1);
    return append(text, position, length) && (distinct < table.length / 3 || grow())
        ? distinct - 1
        : -1;
  }

  private boolean holds(int at, byte[] text, int position, int length) {
    return length <= size - at
        && Bytes.matchLength(digest, at, text, position, length) == length
        && (at + length == size || digest[at + length] == SEPARATOR);
  }

  private boolean append(byte[] text, int position, int length) {
    if (length >= share / 4 - size) {
      return false;
    }
    if (length >= digest.length - size) {
      digest = Arrays.copyOf(digest, Math.min(share / 4, 2 * (size + length)));
    }
    digest[size] = SEPARATOR;
    System.arraycopy(text, position, digest, size + 1, length);
    size += length + 1;
    return true;
  }

  private boolean grow() {
    if (table.length > share / 14) {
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
