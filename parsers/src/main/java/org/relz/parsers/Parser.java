package org.relz.parsers;

import java.io.IOException;

/**
 * Splits a text into phrases. Implementations hold no state and may be shared by threads.
 *
 * <p>The {@code relz} command finds parsers with {@link java.util.ServiceLoader}. To be found, a
 * parser is a public class with a public constructor without arguments, and its jar names it in
 * {@code META-INF/services/org.relz.parsers.Parser}.
 */
public interface Parser {
  /** Returns the name used on the command line and in results. */
  String name();

  /** Returns what the parser says about itself, its options included. */
  default AlgorithmInfo algorithmInfo() {
    return AlgorithmInfo.of("");
  }

  /** Tells whether the parse depends on the reference options. */
  default boolean usesReference() {
    return false;
  }

  /**
   * Pushes the phrases into the sink, from the calling thread. The phrases do not depend on the
   * number of threads.
   *
   * @throws LimitExceededException if the job does not fit in memory or in the parser's limits
   */
  ParseResult parse(Text text, ParseOptions options, PhraseSink sink) throws IOException;
}
