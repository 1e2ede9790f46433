package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;

/** Turns LZ-End phrases into pairs, and counts both. */
final class PairWriter {
  private final PhraseSink sink;
  private long phrases;
  private long pairs;

  PairWriter(PhraseSink sink) {
    this.sink = sink;
  }

  /** Takes a phrase whose bytes before its last symbol also lie just before {@code sourceEnd}. */
  void write(long sourceEnd, int length, int symbol) throws IOException {
    if (length > 1) {
      sink.accept(sourceEnd - (length - 1), length - 1);
      pairs++;
    }
    sink.accept(symbol, 0);
    pairs++;
    phrases++;
  }

  ParseResult result(long length) {
    return ParseResult.of(length, pairs).withNativePhrases(phrases);
  }
}
