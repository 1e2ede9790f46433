package org.relz.baselines.orlbwt;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * The state between two symbols. A row is an earlier prefix of the text; rows are sorted from their
 * ends, and the BWT holds the symbol that followed each. A row's sample is its length.
 */
final class OnlineParser {
  private final PhraseSink sink;
  private final RunTree bwt = new RunTree();
  private final long[] smaller = new long[257];
  private long length;
  private long phrases;

  // Where the whole text so far belongs among the rows, and the sample of the row before that.
  private long place;
  private long sampleBefore;

  // The rows that end with the open phrase, and the sample of the last of them.
  private long phraseLength;
  private long low;
  private long high;
  private long lastSample;

  OnlineParser(PhraseSink sink) {
    this.sink = sink;
  }

  long memory() {
    return bwt.memory();
  }

  void append(int symbol) throws IOException {
    // The empty prefix comes before all that end with a symbol.
    long first = 1 + smaller[symbol];
    RunTree.Probe here = bwt.probePlace(symbol, place);
    long nextBefore =
        here.rank > 0 ? bwt.lastSample(here, sampleBefore) + 1 : sampleOfLastSmaller(symbol);
    if (phraseLength == 0 || !extend(symbol, first, here)) {
      endPhrase();
      begin(symbol, first);
    }
    bwt.insertAtPlace(length++, sampleBefore);
    for (int greater = symbol + 1; greater < smaller.length; greater++) {
      smaller[greater]++;
    }
    place = first + here.rank;
    sampleBefore = nextBefore;
  }

  long finish() throws IOException {
    endPhrase();
    return phrases;
  }

  private boolean extend(int symbol, long first, RunTree.Probe here) {
    long from = here.covers(low) ? here.rank - (place - low) : bwt.probe(symbol, low).rank;
    long to;
    long sample = lastSample;
    if (here.covers(high) && high > here.runStart) {
      to = here.rank + (high - place);
    } else {
      RunTree.Probe end = bwt.probe(symbol, high);
      to = end.rank;
      if (to == from) {
        return false;
      }
      sample = bwt.lastSample(end, lastSample);
    }
    low = first + from;
    high = first + to;
    lastSample = sample + 1;
    phraseLength++;
    return true;
  }

  private void begin(int symbol, long first) throws IOException {
    long count = occurrences(symbol);
    if (count == 0) {
      sink.accept(symbol, 0);
      phrases++;
      return;
    }
    low = first;
    high = first + count;
    lastSample = bwt.sampleOf(symbol, count) + 1;
    phraseLength = 1;
  }

  private void endPhrase() throws IOException {
    if (phraseLength > 0) {
      sink.accept(lastSample - phraseLength, phraseLength);
      phrases++;
      phraseLength = 0;
    }
  }

  private long sampleOfLastSmaller(int symbol) {
    for (int other = symbol - 1; other >= 0; other--) {
      if (occurrences(other) > 0) {
        return bwt.sampleOf(other, occurrences(other)) + 1;
      }
    }
    return 0;
  }

  private long occurrences(int symbol) {
    return smaller[symbol + 1] - smaller[symbol];
  }
}
