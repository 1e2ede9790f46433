package org.relz.codec.entropy;

import java.util.Arrays;
import java.util.List;
import org.relz.parsers.io.Bytes;

/**
 * Computes H_k for all orders k in one sweep over the sorted grams.
 *
 * <p>The first k bytes of a gram are a <i>context</i> of order k, and its first k + 1 bytes are a
 * <i>string</i> of that order: the context and the symbol after it. With c for a number of
 * occurrences, n H_k is the sum of c log c over the contexts, less the same sum over the strings.
 * In sorted order, the grams that share a context or a string are adjacent, so only the current one
 * of each order needs a count.
 */
public final class EntropySums implements GramSink {
  private final int orders;
  private final byte[] previous;
  // By order: the occurrences so far of the current context and of the current string; the sum of c
  // log c over the context's finished strings; and the part of n H_k from all finished contexts.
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
    int gramLength = gram[orders] & 0xff;
    closeFrom(
        Bytes.matchLength(previous, 0, gram, 0, Math.min(gramLength, previous[orders] & 0xff)));
    for (int k = 0; k < gramLength; k++) {
      stringCounts[k] += count;
      contextCounts[k] += count;
    }
    System.arraycopy(gram, 0, previous, 0, previous.length);
    length += count;
  }

  /**
   * Finishes the strings and contexts longer than {@code shared}, the bytes that the next gram has
   * in common with the previous one.
   */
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
