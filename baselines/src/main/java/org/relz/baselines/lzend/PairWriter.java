package org.relz.baselines.lzend;

import java.io.IOException;
import org.relz.parsers.ParseResult;
import org.relz.parsers.PhraseSink;

/** Writes each LZ-End phrase as a copy and a literal, and counts LZ-End's phrases and our pairs. */
final class PairWriter {
  private final PhraseSink sink;
  private long phrases;
  private long pairs;

  PairWriter(PhraseSink sink) {
    this.sink = sink;
  }

  /** Writes a phrase of {@code length} bytes, whose copied part also ends at {@code sourceEnd}. */
  void write(long sourceEnd, int length, int symbol) throws IOException {
    phrases++;
    if (length > 1) {
      sink.accept(sourceEnd - (length - 1), length - 1);
      pairs++;
    }
    sink.accept(symbol, 0);
    pairs++;
  }

  ParseResult result(long length) {
    return ParseResult.of(length, pairs).withNativePhrases(phrases);
  }
}
