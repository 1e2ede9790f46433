package org.relz.codec.entropy;

import java.util.Arrays;
import java.util.List;
import org.relz.parsers.io.Bytes;

/**
 * Adds up all orders in one sweep over the sorted grams, where equal contexts are adjacent. n H_k
 * is the sum of c log c over the contexts of length k, less that over the strings one longer.
 */
public final class EntropySums implements GramSink {
  private final int orders;
  private final byte[] previous;
  private final long[] contextCounts;
  private final long[] stringCounts;
  private final double[] contextSums;
  private final double[] bits;
  private long length;

  public EntropySums(int maxOrder) {
    orders = maxOrder + 1;
    previous = new byte[orders + 1];
    contextCounts = new long[orders];
    stringCounts = new long[orders];
    contextSums = new double[orders];
    bits = new double[orders];
  }

  @Override
  public void accept(byte[] gram, long count) {
    int own = gram[orders] & 0xff;
    closeFrom(Bytes.matchLength(previous, 0, gram, 0, Math.min(own, previous[orders] & 0xff)));
    for (int k = 0; k < own; k++) {
      stringCounts[k] += count;
      contextCounts[k] += count;
    }
    System.arraycopy(gram, 0, previous, 0, previous.length);
    length += count;
  }

  private void closeFrom(int shared) {
    for (int k = Math.max(0, shared); k < orders; k++) {
      contextSums[k] += weight(stringCounts[k]);
      stringCounts[k] = 0;
      if (k > shared) {
        // Subtracting context by context keeps large sums from swallowing small differences.
        bits[k] += weight(contextCounts[k]) - contextSums[k];
        contextCounts[k] = 0;
        contextSums[k] = 0;
      }
    }
  }

  private static double weight(long count) {
    return count <= 1 ? 0 : count * Math.log((double) count) / Math.log(2);
  }

  /** Ends the sweep, and returns H_k for each k from 0, in bits per symbol. */
  public List<Double> finish() {
    closeFrom(-1);
    return Arrays.stream(bits).map(sum -> sum / Math.max(1, length)).boxed().toList();
  }

  /** Returns how many grams have been added up, which is the length of the text. */
  public long length() {
    return length;
  }
}
