package org.relz.parsers.refine;

import java.io.IOException;

/**
 * Receives intervals. The text {@code [start, end)} equals the text {@code distance} bytes before
 * it. A distance of 0 marks a literal.
 */
interface IntervalSink {
  void accept(long start, long end, long distance) throws IOException;
}
