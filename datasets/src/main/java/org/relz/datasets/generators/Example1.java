package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The string of the paper's Example 1: the list A of all words of b bits, then a sequence of those
 * words in which no word is followed by the same word twice. The paper builds that sequence from
 * Hamiltonian cycles. Writing i and then j, for all pairs i &lt; j in order, has the same property:
 * it uses each edge of the complete digraph on the words at most once.
 */
public record Example1(int bits) implements Generator {
  /** Returns |A|, the ℓ that the example uses. */
  public long referenceSize() {
    return BinaryWords.dictionaryLength(bits);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    BinaryWords words = new BinaryWords(bits, out);
    words.writeDictionary();
    for (long i = 0; i < 1L << bits; i++) {
      for (long j = i + 1; j < 1L << bits; j++) {
        words.write(i);
        words.write(j);
      }
    }
    words.flush();
  }
}
