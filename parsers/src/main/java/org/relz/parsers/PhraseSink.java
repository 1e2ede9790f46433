package org.relz.parsers;

import java.io.IOException;

/**
 * Receives the phrases of a parse, in text order.
 *
 * <p>A phrase is a copy {@code (source, length)}, whose 0-based source starts before the phrase and
 * may overlap it, or a literal {@code (symbol, 0)} with a symbol from 0 to 255. Only a {@linkplain
 * AlgorithmInfo#asBidirectional bidirectional} parser may copy from later text.
 */
@FunctionalInterface
public interface PhraseSink {
  /** Takes the next phrase. */
  void accept(long source, long length) throws IOException;

  /** Returns a sink that drops every phrase, for callers that want only the count. */
  static PhraseSink discard() {
    return (source, length) -> {};
  }
}
