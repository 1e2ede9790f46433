package org.relz.parsers.pfp;

import java.util.Arrays;
import org.relz.parsers.io.Bytes;

/** The distinct chunks, numbered and laid end to end in the order in which they first occur. */
public final class Dictionary {
  /**
   * Word w is {@code bytes[start(w), start(w + 1))}. The chunk being read follows the last word.
   */
  public byte[] bytes = new byte[1 << 10];

  private int length;
  private int[] starts = new int[16];
  private int words;

  // A hash table of the words, with linear probing. A slot has the word's hash in its high half and
  // the word's number plus one in its low half. An empty slot is 0.
  private long[] slots = new long[16];

  public int words() {
    return words;
  }

  /** Returns how many bytes the words and the chunk being read have together. */
  public int length() {
    return length;
  }

  public int start(int word) {
    return starts[word];
  }

  public int lengthOf(int word) {
    return starts[word + 1] - starts[word];
  }

  /** Returns the word that contains an offset of {@link #bytes}. */
  public int wordAt(int offset) {
    int found = Arrays.binarySearch(starts, 0, words, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** Adds bytes to the chunk being read. */
  void append(byte[] text, int from, int to) {
    if (to - from > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(Bytes.MAX_ARRAY, 2L * (length + to - from)));
    }
    System.arraycopy(text, from, bytes, length, to - from);
    length += to - from;
  }

  /** Ends the chunk being read, which has eight bytes at least, and returns its word's number. */
  int endChunk() {
    int start = starts[words];
    int hash = hash(start, length);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int word = (int) slots[slot] - 1;
      if ((int) (slots[slot] >> 32) == hash
          && Arrays.equals(bytes, starts[word], starts[word + 1], bytes, start, length)) {
        length = start;
        return word;
      }
    }
    slots[slot] = (long) hash << 32 | (words + 1);
    if (2L * words > slots.length) {
      growSlots();
    }
    return addWord();
  }

  /** Ends the text's last chunk, which ends in no trigger and so is a word of its own. */
  int endLastChunk() {
    bytes = Arrays.copyOf(bytes, length);
    slots = new long[0];
    return addWord();
  }

  private int addWord() {
    if (words + 2 > starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[words + 1] = length;
    return words++;
  }

  private int hash(int from, int to) {
    long hash = Bytes.word(bytes, to - Long.BYTES) + to - from;
    for (int at = from; at + Long.BYTES < to; at += Long.BYTES) {
      hash = Long.rotateLeft(hash * Bytes.MIX, 29) + Bytes.word(bytes, at);
    }
    hash *= Bytes.MIX;
    return (int) (((hash ^ (hash >>> 32)) * Bytes.MIX) >>> 32);
  }

  private void growSlots() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      int slot = (int) (entry >> 32) & (slots.length - 1);
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] |= entry;
    }
  }

  /** Returns the length of the common prefix of two words, up to a limit. */
  public int commonPrefix(int a, int b, long limit) {
    int most = (int) Math.min(limit, Math.min(lengthOf(a), lengthOf(b)));
    return Bytes.matchLength(bytes, starts[a], bytes, starts[b], most);
  }

  /** Returns the length of the common suffix of two words. */
  public int commonSuffix(int a, int b) {
    return Bytes.matchLengthBefore(
        bytes, starts[a + 1], bytes, starts[b + 1], Math.min(lengthOf(a), lengthOf(b)));
  }

  /** Compares two words as they read from right to left. */
  int compareBackwards(int a, int b) {
    int common = commonSuffix(a, b);
    return common == Math.min(lengthOf(a), lengthOf(b))
        ? lengthOf(a) - lengthOf(b)
        : bytes[starts[a + 1] - 1 - common] - bytes[starts[b + 1] - 1 - common];
  }
}
