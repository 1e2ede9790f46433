package org.relz.parsers.cover;

import java.io.IOException;

/**
 * Receives intervals. The text {@code [start, end)} equals the text {@code distance} bytes before
 * it. A distance of 0 or less marks a literal.
 */
public interface IntervalSink {
  void accept(long start, long end, long distance) throws IOException;
}
