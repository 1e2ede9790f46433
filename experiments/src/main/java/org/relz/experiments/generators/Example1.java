package org.relz.experiments.generators;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The string of the paper's Example 1: A, then words among which no ordered pair is adjacent twice.
 * Listing the pairs i &lt; j in order walks an Eulerian circuit of the complete digraph, which is
 * all that the example needs of its permutations.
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
