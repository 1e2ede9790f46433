package org.relz.parsers.height;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.relz.parsers.InvalidPhrasesException;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.Bytes;
import org.relz.parsers.io.PhraseTally;

/**
 * A parse in which the phrase at any position can be found, at 16 bytes a phrase and up to 2 MiB.
 * Positions count from the start of the reference file, if there is one. It refuses a phrase that
 * has no meaning.
 */
public final class PhraseTable implements PhraseSink, Closeable {
  private static final int ENTRY = 2 * Long.BYTES;
  private static final int MOST_SAMPLES = 1 << 18;

  /** The bytes of the reference file. The first phrase starts here. */
  final long first;

  // For each phrase: where it starts, and its source, or ~symbol for a literal.
  private final GrowingBytes entries;
  private final byte[] entry = new byte[ENTRY];
  private final PhraseTally tally;
  // samples[i] is the phrase that has the position first + (i << sampleBits). That narrows a
  // search.
  private long[] samples = new long[16];
  private int sampleCount;
  private int sampleBits = 4;

  /** Keeps up to {@code allowance} bytes on the heap, and the rest in a temporary file. */
  public PhraseTable(long referenceFileBytes, long allowance, Path tempDirectory) {
    this(new PhraseTally(referenceFileBytes), allowance, tempDirectory);
  }

  /** Takes the phrases that a new tally takes. */
  PhraseTable(PhraseTally tally, long allowance, Path tempDirectory) {
    this.tally = tally;
    first = tally.position();
    // The pages then suffice for 2^31 phrases.
    entries = new GrowingBytes(1L << 34, allowance, tempDirectory);
  }

  @Override
  public void accept(long source, long length) throws IOException {
    Bytes.setWord(entry, 0, tally.add(source, length));
    Bytes.setWord(entry, Long.BYTES, length == 0 ? ~source : source);
    entries.append(entry, ENTRY);
    addSamples();
  }

  /** Samples the last phrase. If the samples would be too many, every second one is dropped. */
  private void addSamples() {
    long last = end() - 1 - first;
    for (; last >>> sampleBits >= MOST_SAMPLES; sampleBits++) {
      sampleCount = (sampleCount + 1) / 2;
      for (int i = 0; i < sampleCount; i++) {
        samples[i] = samples[2 * i];
      }
    }
    while (sampleCount <= last >>> sampleBits) {
      samples = sampleCount < samples.length ? samples : Arrays.copyOf(samples, 2 * sampleCount);
      samples[sampleCount++] = count() - 1;
    }
  }

  public long count() {
    return tally.count();
  }

  /** Returns the position after the last phrase. */
  public long end() {
    return tally.position();
  }

  /** Returns the length of the text that starts after a reference, which must be complete. */
  long bytesFrom(long textStart) throws InvalidPhrasesException {
    if (end() < textStart) {
      throw new InvalidPhrasesException("the phrases end inside the reference, at byte " + end());
    }
    return end() - textStart;
  }

  /** Returns where a phrase starts, or the end for the number {@link #count}. */
  long start(long phrase) {
    return phrase == count() ? end() : entries.word(phrase * ENTRY);
  }

  /** Returns the source of a copy, or ~symbol, which is negative, for a literal. */
  long source(long phrase) {
    return entries.word(phrase * ENTRY + Long.BYTES);
  }

  /** Returns the number of the phrase that has a position from {@link #first} on. */
  long find(long position) {
    int sample = (int) ((position - first) >>> sampleBits);
    long low = samples[sample];
    long end = sample + 1 < sampleCount ? samples[sample + 1] + 1 : count();
    for (long size = end - low; size > 1; ) {
      long half = size >>> 1;
      low = entries.word((low + half) * ENTRY) <= position ? low + half : low;
      size -= half;
    }
    return low;
  }

  void transferTo(PhraseSink sink) throws IOException {
    for (long phrase = 0; phrase < count(); phrase++) {
      long source = source(phrase);
      sink.accept(
          source < 0 ? ~source : source, source < 0 ? 0 : start(phrase + 1) - start(phrase));
    }
  }

  @Override
  public void close() throws IOException {
    entries.close();
  }
}
