package org.relz.codec.entropy;

import java.io.IOException;

/**
 * Receives distinct grams in increasing order. A gram is its bytes, padded with zeros to the full
 * length, then one byte with its own length, which is less only at the end of the text. The array
 * is reused.
 */
interface GramSink {
  void accept(byte[] gram, long count) throws IOException;
}
