package org.relz.codec;

import java.io.IOException;
import java.util.List;
import org.relz.codec.entropy.EntropySums;
import org.relz.codec.entropy.GramCounter;
import org.relz.parsers.ParseOptions;
import org.relz.parsers.Text;
import org.relz.parsers.run.Job;

/**
 * The empirical entropies of a text, by the definition in section 2 of the paper.
 *
 * @param length n
 * @param bitsPerSymbol H_k for each k from 0
 */
public record Entropy(long length, List<Double> bitsPerSymbol) {
  /** The highest order that can be asked for. */
  public static final int MAX_ORDER = 254;

  /** Copies the list. */
  public Entropy {
    bitsPerSymbol = List.copyOf(bitsPerSymbol);
  }

  /**
   * Computes H_0 to H_k exactly, in one pass over the text. Counts that outgrow the memory go to
   * temporary files.
   */
  public static Entropy of(Text text, int maxOrder, ParseOptions options) throws IOException {
    if (maxOrder < 0 || maxOrder > MAX_ORDER) {
      throw new IllegalArgumentException("the order must be from 0 to " + MAX_ORDER);
    }
    return new Job(options)
        .needingAtMost(
            text.length().orElse(Long.MAX_VALUE), GramCounter.mostBytesPerGram(maxOrder + 1))
        .run(
            job -> {
              EntropySums sums = new EntropySums(maxOrder);
              new GramCounter(maxOrder + 1, job).count(text, sums);
              return new Entropy(sums.length(), sums.finish());
            });
  }
}
