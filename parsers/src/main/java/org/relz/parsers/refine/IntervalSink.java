package org.relz.parsers.refine;

import java.io.IOException;

/** Receives stretches of text, each equal to the one {@code distance} before it; 0 is a literal. */
interface IntervalSink {
  void accept(long start, long end, long distance) throws IOException;
}
