package org.relz.baselines.emlz;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.relz.parsers.PhraseReader;
import org.relz.parsers.PhraseSink;
import org.relz.parsers.io.PhraseSpool;

/**
 * Passes the phrases on to the sink, and keeps on disk where the long ones lie. A match that lies
 * within a phrase also occurs at the phrase's source, so the scan can jump over most of a long
 * phrase.
 */
final class History implements PhraseSink {
  // A jump costs a binary search, which takes as long as scanning about this many bytes.
  private static final int LONG_PHRASE = 64;
  private static final int STRETCH_LENGTH = 1 << 14;

  /**
   * The text {@code [floor, end)}, which one lane scans from right to left. Its first part, {@code
   * [floor, start)}, is a long phrase or empty. The lane goes on into that phrase only while its
   * matches reach past {@code start}.
   */
  record Stretch(long floor, long start, long end) {}

  // A pair (start, length) for each long phrase. The spool's reader calls the start `source`.
  private final PhraseSpool longPhrases;
  private final PhraseSink sink;
  private long end;
  private long phrases;

  History(PhraseSpool longPhrases, PhraseSink sink) {
    this.longPhrases = longPhrases;
    this.sink = sink;
  }

  @Override
  public void accept(long source, long length) throws IOException {
    if (length >= LONG_PHRASE) {
      longPhrases.accept(end, length);
    }
    sink.accept(source, length);
    end += Math.max(1, length);
    phrases++;
  }

  /** Returns the number of bytes parsed so far. */
  long end() {
    return end;
  }

  long phrases() {
    return phrases;
  }

  Stretches stretches() throws IOException {
    return new Stretches(longPhrases.reader());
  }

  /** The stretches that cover the text so far, handed out in order to any thread. */
  final class Stretches {
    private final PhraseReader reader;
    private boolean more;
    private long floor;
    private long start;

    private Stretches(PhraseReader reader) throws IOException {
      this.reader = reader;
      this.more = reader.next();
    }

    /** Returns the next stretch, which stops at the next long phrase; null if none is left. */
    synchronized @Nullable Stretch next() {
      if (floor == end) {
        return null;
      }
      Stretch stretch =
          new Stretch(floor, start, Math.min(start + STRETCH_LENGTH, more ? reader.source() : end));
      floor = stretch.end();
      start = floor;
      if (more && floor == reader.source()) {
        start += reader.length();
        try {
          more = reader.next();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return stretch;
    }
  }
}
