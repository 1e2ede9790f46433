package org.relz.frontend.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.relz.parsers.AlgorithmInfo.Space;
import org.relz.parsers.Parser;

/**
 * A try at finding z, which ends early if the parser lacks memory.
 *
 * @param budget the working memory with which this try is worth making; any if empty
 */
public record ExactAttempt(Parser parser, OptionalLong budget) {
  // From this length on, the parser in compressed space is tried first, with a budget of so many
  // bytes for each byte of text. If it needs more, the text is not repetitive enough for it to beat
  // a suffix array, and it finds that out early.
  private static final long SHORTEST_FOR_COMPRESSED = 1 << 25;
  private static final int COMPRESSED_BYTES_PER_SYMBOL = 3;

  /** Returns the tries for a text of n bytes that work in memory, the fastest first. */
  public static List<ExactAttempt> inMemory(long n) {
    Parser compressed = Algorithms.exactParser(Space.COMPRESSED);
    List<ExactAttempt> attempts = new ArrayList<>();
    if (n >= SHORTEST_FOR_COMPRESSED) {
      attempts.add(new ExactAttempt(compressed, OptionalLong.of(COMPRESSED_BYTES_PER_SYMBOL * n)));
    }
    attempts.add(new ExactAttempt(Algorithms.exactParser(Space.TEXT), OptionalLong.empty()));
    attempts.add(new ExactAttempt(compressed, OptionalLong.empty()));
    return attempts;
  }
}
