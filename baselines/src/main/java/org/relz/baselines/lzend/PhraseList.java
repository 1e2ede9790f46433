package org.relz.baselines.lzend;

import java.util.Arrays;

/** The LZ-End phrases so far, numbered from 0. The compressed algorithm keeps no other old text. */
final class PhraseList {
  private long[] ends = new long[16];
  private long[] fingerprints = new long[16];
  private int[] sources = new int[16];
  private byte[] symbols = new byte[16];
  private int size;

  int size() {
    return size;
  }

  /** Returns the heap in use, with room for an array to grow. */
  long memory() {
    return 32L * ends.length;
  }

  long start(int phrase) {
    return phrase == 0 ? 0 : ends[phrase - 1];
  }

  long end(int phrase) {
    return ends[phrase];
  }

  int length(int phrase) {
    return (int) (ends[phrase] - start(phrase));
  }

  /** Returns the phrase at whose end the copied part ends; 0 if nothing is copied. */
  int source(int phrase) {
    return sources[phrase];
  }

  int symbol(int phrase) {
    return symbols[phrase] & 0xff;
  }

  /** Returns the fingerprint of a final phrase's own bytes. */
  long fingerprint(int phrase) {
    return fingerprints[phrase];
  }

  void setFingerprint(int phrase, long fingerprint) {
    fingerprints[phrase] = fingerprint;
  }

  /** Sets a phrase and makes it the last one, dropping any phrases after it. */
  void setLast(int phrase, long end, int source, int symbol) {
    if (phrase == ends.length) {
      int capacity = phrase + phrase / 4;
      ends = Arrays.copyOf(ends, capacity);
      fingerprints = Arrays.copyOf(fingerprints, capacity);
      sources = Arrays.copyOf(sources, capacity);
      symbols = Arrays.copyOf(symbols, capacity);
    }
    ends[phrase] = end;
    sources[phrase] = source;
    symbols[phrase] = (byte) symbol;
    size = phrase + 1;
  }

  /** Returns the phrase that ends at a position, among those from {@code first} on. */
  int endingAt(long end, int first) {
    return Arrays.binarySearch(ends, first, size, end);
  }
}
