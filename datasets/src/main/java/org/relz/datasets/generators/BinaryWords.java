package org.relz.datasets.generators;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the words of b binary digits that the paper's two families of strings are made of. */
final class BinaryWords {
  private final OutputStream out;
  private final byte[] word;

  BinaryWords(int bits, OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.word = new byte[bits];
  }

  /** Returns the length of the string A that {@link #writeDictionary} writes. */
  static long dictionaryLength(int bits) {
    return (bits + 1L) << bits;
  }

  /** Writes the paper's string A: all 2^b words in increasing order, each followed by a '2'. */
  void writeDictionary() throws IOException {
    for (long value = 0; value < 1L << word.length; value++) {
      write(value);
      out.write('2');
    }
  }

  /** Writes the low b bits of a value, highest first. */
  void write(long value) throws IOException {
    for (int i = 0; i < word.length; i++) {
      word[i] = (byte) ('0' + ((value >>> (word.length - 1 - i)) & 1));
    }
    out.write(word);
  }

  void flush() throws IOException {
    out.flush();
  }
}
