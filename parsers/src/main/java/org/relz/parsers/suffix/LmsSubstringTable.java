package org.relz.parsers.suffix;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;

/**
 * A hash table that numbers distinct LMS substrings from 0, and stores their bytes one after the
 * other in the digest that {@link LmsDigest} describes.
 *
 * <p>The table is only a shortcut, so it gives up instead of handling hard cases: when it outgrows
 * its memory, when two substrings have the same key, and when probing gets long.
 */
final class LmsSubstringTable {
  private static final byte SEPARATOR = (byte) 0xff;
  private static final int MAX_PROBES = 200;

  // Linear probing, with two longs for each entry. table[2i] is the key of a substring, or 0 if the
  // entry is free. table[2i + 1] has the substring's number in its high half, and the offset of its
  // first byte in the digest in its low half. A slot is the even index 2i.
  private long[] table = new long[1 << 7];
  // The first digestLength bytes are in use.
  private byte[] digest = new byte[1 << 6];
  private int digestLength;
  // Only after freeze: where each substring starts in the digest, by number, and where one more
  // would start.
  private int[] offsets = new int[0];
  private final long[] scratch = new long[LmsScanner.BATCH];
  private int distinct;
  // The digest takes at most 1/4 of this many bytes. The table takes at most 12/7 of it, while it
  // doubles and both arrays exist. Together that is less than twice the allowance.
  private int allowance;

  LmsSubstringTable(int allowance) {
    this.allowance = allowance;
  }

  void setAllowance(int allowance) {
    this.allowance = allowance;
  }

  /** Returns how many substrings have a number. */
  int distinct() {
    return distinct;
  }

  byte[] copyOfDigest() {
    return Arrays.copyOf(digest, digestLength);
  }

  /**
   * Returns the key of a substring, which is never 0. Up to seven bytes are their own key, with the
   * length in the top byte: such a key is positive. The key of a longer substring is a hash, and is
   * negative.
   */
  static long key(byte[] text, int position, int length) {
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

  /** Prefetches the slots at which probing for the first {@code count} keys starts. */
  void prefetch(long[] keys, int count) {
    for (int i = 0; i < count; i++) {
      scratch[i] = table[home(keys[i])];
    }
  }

  /** Returns the number of a substring, giving it the next one if it is new; or -1 to give up. */
  int intern(long key, byte[] text, int position, int length) {
    int slot = home(key);
    for (int probes = 0; table[slot] != 0; slot = (slot + 2) & (table.length - 1)) {
      if (table[slot] == key) {
        return key > 0 || isStoredAt((int) table[slot + 1], text, position, length)
            ? (int) (table[slot + 1] >>> 32)
            : -1;
      }
      if (++probes > MAX_PROBES) {
        return -1;
      }
    }
    table[slot] = key;
    table[slot + 1] = ((long) distinct++ << 32) | (digestLength + 1);
    // The table grows when two thirds of its table.length / 2 entries are taken.
    return append(text, position, length) && (distinct < table.length / 3 || grow())
        ? distinct - 1
        : -1;
  }

  /**
   * Interns every substring of a {@linkplain #freeze frozen} table, and sets {@code ownNumbers[i]}
   * to this table's number for that table's substring i. Returns false to give up.
   */
  boolean internAll(LmsSubstringTable other, int[] ownNumbers) {
    for (int number = 0; number < other.distinct; number++) {
      int start = other.offsets[number];
      int length = other.offsets[number + 1] - 1 - start;
      ownNumbers[number] = intern(key(other.digest, start, length), other.digest, start, length);
      if (ownNumbers[number] < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Frees the hash table and keeps only what {@link #internAll} reads. Returns how many bytes
   * merging this table takes: its digest, its offsets, and the array of its new numbers.
   */
  long freeze() {
    offsets = new int[distinct + 1];
    for (int slot = 0; slot < table.length; slot += 2) {
      if (table[slot] != 0) {
        offsets[(int) (table[slot + 1] >>> 32)] = (int) table[slot + 1];
      }
    }
    offsets[distinct] = digestLength + 1;
    table = new long[0];
    return digest.length + 2L * Integer.BYTES * offsets.length;
  }

  /** Adds a separator and a substring to the digest. Returns false if there is no room. */
  boolean append(byte[] text, int position, int length) {
    if (length >= allowance / 4 - digestLength) {
      return false;
    }
    if (length >= digest.length - digestLength) {
      digest = Arrays.copyOf(digest, Math.min(allowance / 4, 2 * (digestLength + length)));
    }
    digest[digestLength] = SEPARATOR;
    System.arraycopy(text, position, digest, digestLength + 1, length);
    digestLength += length + 1;
    return true;
  }

  /** Returns the slot at which probing for a key starts. */
  private int home(long key) {
    return (int) (((key ^ (key >>> 29)) * Bytes.MIX) >>> 33) & (table.length - 2);
  }

  /** Tells whether the substring at an offset of the digest equals the given one. */
  private boolean isStoredAt(int offset, byte[] text, int position, int length) {
    return length <= digestLength - offset
        && Bytes.matchLength(digest, offset, text, position, length) == length
        && (offset + length == digestLength || digest[offset + length] == SEPARATOR);
  }

  /** Doubles the table. Returns false if there is no room. */
  private boolean grow() {
    if (table.length > allowance / 14) {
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
