package org.relz.baselines.orlbwt;

import java.io.IOException;
import org.relz.parsers.PhraseSink;

/**
 * The online algorithm: {@link #append} takes one byte into the parse and into the BWT. The
 * package's page defines rows and samples.
 */
final class OnlineParser {
  private final PhraseSink sink;
  private final RunTree bwt = new RunTree();

  // For each byte value, how many bytes of the text so far are smaller.
  private final long[] countSmaller = new long[257];
  private long length;
  private long phrases;

  // The index at which the whole text so far will become a row, and the sample of row place - 1.
  private long place;
  private long sampleBefore;

  // The phrase being built has phraseLength bytes. The rows [low, high) end with those bytes, and
  // so are its possible sources. lastSample is the sample of row high - 1.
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
    // The first row that ends with the symbol. Row 0 is the empty prefix.
    long firstRow = 1 + countSmaller[symbol];
    RunTree.Probe here = bwt.probePlace(symbol, place);
    long nextSampleBefore =
        here.rank > 0 ? bwt.lastSample(here, sampleBefore) + 1 : sampleOfLastSmaller(symbol);
    // Greedy LZ: extend the phrase if some source goes on with the symbol, or else begin a new one.
    if (phraseLength == 0 || !extend(symbol, firstRow, here)) {
      endPhrase();
      begin(symbol, firstRow);
    }
    // The text before the symbol becomes a row, and the LF mapping gives the next place.
    bwt.insertAtPlace(length++, sampleBefore);
    for (int greater = symbol + 1; greater < countSmaller.length; greater++) {
      countSmaller[greater]++;
    }
    place = firstRow + here.rank;
    sampleBefore = nextSampleBefore;
  }

  /** Writes the last phrase, and returns the number of phrases. */
  long finish() throws IOException {
    endPhrase();
    return phrases;
  }

  /**
   * One step of backward search: narrows the sources to those followed by the symbol, and tells
   * whether any is left. The range lies around {@link #place}. Where one of its ends is in the run
   * that {@code here} found, the symbol's rank there follows by subtraction, without another
   * descent of the tree.
   */
  private boolean extend(int symbol, long firstRow, RunTree.Probe here) {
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
    low = firstRow + from;
    high = firstRow + to;
    lastSample = sample + 1;
    phraseLength++;
    return true;
  }

  /** Begins a phrase with the symbol, or writes a literal if the symbol is new. */
  private void begin(int symbol, long firstRow) throws IOException {
    long count = occurrences(symbol);
    if (count == 0) {
      sink.accept(symbol, 0);
      phrases++;
      return;
    }
    low = firstRow;
    high = firstRow + count;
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

  /** Returns the sample of the last row that ends with a smaller byte, or 0 for the empty row. */
  private long sampleOfLastSmaller(int symbol) {
    for (int other = symbol - 1; other >= 0; other--) {
      if (occurrences(other) > 0) {
        return bwt.sampleOf(other, occurrences(other)) + 1;
      }
    }
    return 0;
  }

  private long occurrences(int symbol) {
    return countSmaller[symbol + 1] - countSmaller[symbol];
  }
}
