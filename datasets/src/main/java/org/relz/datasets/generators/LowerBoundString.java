package org.relz.datasets.generators;

import java.io.IOException;
import java.io.OutputStream;

/** The string of the paper's section 5, on which ReLZ makes Ω(z log n) phrases. */
public record LowerBoundString(int bits) implements Generator {
  /** Returns |A|, the ℓ that the theorem uses. */
  public long referenceSize() {
    return BinaryWords.dictionaryLength(bits);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    BinaryWords words = new BinaryWords(bits, out);
    words.writeDictionary();
    long count = 1L << bits;
    // Each round writes all the words once more, concatenated, with the first "shift" bits moved
    // to the end. So a written word is the end of one word and the start of the next.
    for (int shift = 1; shift <= bits / 2; shift++) {
      for (long value = 0; value < count; value++) {
        words.write((value << shift) | (((value + 1) % count) >>> (bits - shift)));
      }
    }
    words.flush();
  }
}
